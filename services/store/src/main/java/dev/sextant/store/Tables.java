package dev.sextant.store;

import dev.sextant.core.people.Owner;
import org.jdbi.v3.core.Handle;

/** The tables, as one transaction sees them. */
public final class Tables {
    private final Handle handle;
    private final TraceContext trace;
    private final Outbox outbox;
    private final EventTable events;

    Tables(Handle handle) {
        this.handle = handle;
        this.trace = new TraceContext(handle);
        this.outbox = new Outbox(handle, trace);
        this.events = new EventTable(handle, outbox, trace);
    }

    public PersonTable people(Owner owner) {
        return new PersonTable(handle, owner);
    }

    public FactTable facts(StoredPerson person) {
        return new FactTable(handle, person);
    }

    public DismissalTable dismissals(StoredPerson person) {
        return new DismissalTable(handle, person);
    }

    public ReportTable reports(StoredPerson person) {
        return new ReportTable(handle, person);
    }

    public HistoryTable history(StoredPerson person) {
        return new HistoryTable(handle, person);
    }

    public TextTable texts(StoredPerson person) {
        return new TextTable(handle, person);
    }

    /** Makes the transaction read everything as of one moment. It must come before any other work. */
    public void freeze() {
        handle.execute("set transaction isolation level repeatable read");
    }

    public ContradictionTable contradictions(StoredPerson person) {
        return new ContradictionTable(handle, person);
    }

    public PersonRuns runsAbout(StoredPerson person) {
        return new PersonRuns(handle, person);
    }

    public FollowUpTable followUps() {
        return new FollowUpTable(handle);
    }

    public ImportTable imports(StoredPerson person) {
        return new ImportTable(handle, person);
    }

    public FreshnessQuery freshness(Owner owner) {
        return new FreshnessQuery(handle, owner);
    }

    public RunTable runs() {
        return new RunTable(handle);
    }

    public RunListQuery runList(Owner owner) {
        return new RunListQuery(handle, owner);
    }

    public SignInTable signIns() {
        return new SignInTable(handle);
    }

    public DialogueTable dialogue(StoredRun run) {
        return new DialogueTable(handle, run);
    }

    public TaskTable tasks() {
        return new TaskTable(handle);
    }

    public TraceContext trace() {
        return trace;
    }

    public Backlog backlog() {
        return new Backlog(handle);
    }

    public Outbox outbox() {
        return outbox;
    }

    public EventTable events() {
        return events;
    }

    public WebhookTable webhooks(Owner owner) {
        return new WebhookTable(handle, owner);
    }

    public DeliveryTable deliveries() {
        return new DeliveryTable(handle);
    }

    public LeaseTable leases() {
        return new LeaseTable(handle);
    }

    public WorkerTable workers() {
        return new WorkerTable(handle);
    }

    public IdempotencyTable idempotencyKeys(Owner owner) {
        return new IdempotencyTable(handle, owner);
    }
}
