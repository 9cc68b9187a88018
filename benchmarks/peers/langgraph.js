import { randomUUID } from "node:crypto";
import { Annotation, END, Send, START, StateGraph } from "@langchain/langgraph";
import { PostgresSaver } from "@langchain/langgraph-checkpoint-postgres";
import pg from "pg";
import { serveJson } from "../harness/http.js";
import { POOL_SIZE, TASKS } from "./work.js";

const State = Annotation.Root({
  answers: Annotation({
    reducer: (/** @type {string[]} */ all, /** @type {string[]} */ more) => all.concat(more),
    default: () => [],
  }),
  answered: Annotation(),
});

const checkpointer = new PostgresSaver(new pg.Pool({ connectionString: process.env.DATABASE_URL, max: POOL_SIZE }));
await checkpointer.setup();

const graph = new StateGraph(State)
  .addNode("task", (/** @type {{name: string}} */ { name }) => ({ answers: [name] }))
  .addNode("join", ({ answers }) => ({ answered: answers }))
  .addConditionalEdges(START, () => TASKS.map((name) => new Send("task", { name })))
  .addEdge("task", "join")
  .addEdge("join", END)
  .compile({ checkpointer });

const { port } = await serveJson(async () => {
  const { answered } = await graph.invoke({ answers: [] }, { configurable: { thread_id: randomUUID() }, durability: "sync" });
  return { answered };
});
console.log(`Listening on ${port}.`);
