import { DBOS } from "@dbos-inc/dbos-sdk";
import { serveJson } from "../harness/http.js";
import { POOL_SIZE, TASKS } from "./work.js";

// Concurrent steps are its lightest durable fan-out. They stay in this process, as those from a queue would not.
const fanOut = DBOS.registerWorkflow(
  async () => {
    const steps = await Promise.allSettled(TASKS.map((name) => DBOS.runStep(async () => name, { name })));
    return { answered: steps.flatMap((step) => (step.status === "fulfilled" ? [step.value] : [])) };
  },
  { name: "fanOut" },
);

// This version has no admin server, and calls Conductor only when it is launched with a key.
DBOS.setConfig({
  name: "fan-out",
  systemDatabaseUrl: process.env.DATABASE_URL,
  systemDatabasePoolSize: POOL_SIZE,
  enableOTLP: false,
  tracingEnabled: false,
  logLevel: "error",
});
await DBOS.launch();

const { port } = await serveJson(() => fanOut());
console.log(`Listening on ${port}.`);
