package dev.sextant.packs.planning;

import dev.sextant.core.work.ReadFiles;
import dev.sextant.core.work.StatFiles;
import dev.sextant.packs.flow.Flow;
import dev.sextant.packs.flow.Outcome;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the context package, unless the folder has a valid one. */
final class ContextGathering {
    private static final int MOST_FILES = 50;

    record Merged(
            ContextPackage.ProjectContext projectContext,
            List<RelevantFile> assets,
            ContextPackage.Dependencies dependencies,
            ContextPackage.ConflictDetection conflictDetection) {}

    private ContextGathering() {}

    static ContextPackage gather(Desk desk) {
        ContextPackage context = earlier(desk).orElseGet(() -> explore(desk));
        desk.learn("context_package", context);
        return context;
    }

    /** Valid means whole, made for this request and this brainstorm, and naming only files that are still there. */
    private static Optional<ContextPackage> earlier(Desk desk) {
        String path = desk.folder().file(ContextPackage.FILE);
        return desk.flow()
                .await("read context", ReadFiles.of(path))
                .text(path)
                .flatMap(ContextPackage::parse)
                .filter(found -> found.metadata().request().equals(desk.request()))
                .filter(found -> found.brainstormArtifacts().equals(desk.brainstorm()))
                .filter(found -> existing("check context", found.assets(), desk).size()
                        == found.assets().size());
    }

    private static ContextPackage explore(Desk desk) {
        Flow flow = desk.flow();
        List<Exploration> explorations = flow.each(Exploration.fromEachAngle(desk), Outcome::orFail);
        desk.note("Clarifications", Clarification.settle("clarify", Exploration.needsOf(explorations), flow));
        Merged merged =
                flow.await("merge context", desk.task(Merged.class, "merge", "", Map.of("explorations", explorations)));
        List<RelevantFile> files = existing("check files", merged.assets(), desk);
        var context = new ContextPackage(
                new ContextPackage.Provenance(
                        desk.request(),
                        Complexity.of(desk.request()),
                        flow.date().toString()),
                merged.projectContext(),
                files,
                merged.dependencies(),
                desk.brainstorm(),
                merged.conflictDetection(),
                ContextPackage.Tiers.of(files));
        desk.keep("keep context", ContextPackage.FILE, context);
        desk.note(
                "Findings",
                Stream.concat(
                                Stream.of(merged.projectContext().summary()),
                                merged.conflictDetection().reasons().stream())
                        .toList());
        desk.note("Constraints of the project", merged.projectContext().constraints());
        return context;
    }

    /** The most relevant first, each once, and none that the model made up. */
    private static List<RelevantFile> existing(String task, List<RelevantFile> files, Desk desk) {
        StatFiles.Stats stats = desk.flow()
                .await(
                        task,
                        new StatFiles(files.stream().map(RelevantFile::path).toList()));
        Map<String, RelevantFile> byPath = new LinkedHashMap<>();
        files.stream()
                .filter(file -> stats.of(file.path()).kind() == StatFiles.Kind.FILE)
                .sorted(Comparator.comparingDouble(RelevantFile::relevance).reversed())
                .map(file -> new RelevantFile(stats.of(file.path()).path(), file.relevance(), file.rationale()))
                .forEach(file -> byPath.putIfAbsent(file.path(), file));
        return byPath.values().stream().limit(MOST_FILES).toList();
    }
}
