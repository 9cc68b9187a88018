package dev.sextant.packs.docs;

import dev.sextant.packs.flow.Flow;
import dev.sextant.packs.flow.Tree;
import dev.sextant.packs.plans.PlanTask;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives jobs to the scribe: one depth after another, and a few of a depth at a time. */
final class Rota {
    private static final int AT_A_TIME = 4;

    private final Flow flow;
    private final Scribe scribe;
    private final Progress progress;
    private final List<Scribe.Done> done = new ArrayList<>();

    Rota(Flow flow, Scribe scribe) {
        this.flow = flow;
        this.scribe = scribe;
        this.progress = new Progress(flow.board());
    }

    /** The jobs come deepest first. */
    void workThrough(List<Job> jobs) {
        progress.expect(jobs);
        jobs.stream()
                .collect(Collectors.groupingBy(
                        job -> Tree.depthOf(job.folder()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::inLanes);
    }

    List<Scribe.Done> done() {
        return List.copyOf(done);
    }

    private void inLanes(List<Job> jobs) {
        List<List<Job>> lanes = IntStream.range(0, AT_A_TIME)
                .mapToObj(lane -> jobs.stream()
                        .filter(job -> job.number() % AT_A_TIME == lane)
                        .toList())
                .toList();
        List<Scribe.Done> ended = flow
                .each(lanes, lane -> lane.stream().map(this::carryOut).toList())
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(each -> each.job().number()))
                .toList();
        ended.forEach(each -> scribe.learnOf(each.written()));
        done.addAll(ended);
    }

    private Scribe.Done carryOut(Job job) {
        progress.mark(job, PlanTask.Status.ACTIVE);
        Scribe.Done ended = scribe.write(job);
        progress.mark(job, ended.status());
        return ended;
    }
}
