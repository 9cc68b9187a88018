import { setTimeout as sleep } from "node:timers/promises";
import { atEnd } from "./cleanup.js";
import { serveJson } from "./http.js";

/**
 * Stands in for an OpenAI-compatible model: after a delay, it gives the least that the request's JSON schema allows.
 * @param {number} seconds
 */
export async function standInModel(seconds) {
  const { server, port } = await serveJson(async (request) => {
    const content = JSON.stringify(leastOf(request.response_format.json_schema.schema));
    model.calls++;
    await sleep(model.seconds * 1000);
    return {
      id: `call-${model.calls}`,
      model: request.model,
      choices: [{ index: 0, finish_reason: "stop", message: { role: "assistant", content } }],
      usage: { prompt_tokens: 0, completion_tokens: 0, total_tokens: 0 },
    };
  });
  atEnd(() => server.close().closeAllConnections());
  const model = {
    seconds,
    calls: 0,
    settings: {
      SEXTANT_LLM_PROVIDER: "openai",
      SEXTANT_LLM_URL: `http://127.0.0.1:${port}/v1`,
      SEXTANT_LLM_MODEL: "stand-in",
    },
  };
  return model;
}

/**
 * @param {any} schema
 * @returns {unknown}
 */
function leastOf(schema) {
  if (schema.enum) return schema.enum[0];
  switch ([schema.type].flat()[0]) {
    case "object":
      return Object.fromEntries(Object.entries(schema.properties).map(([name, part]) => [name, leastOf(part)]));
    case "array":
      return Array.from({ length: schema.minItems ?? 0 }, () => leastOf(schema.items));
    case "string":
      return "Nothing stands out.";
    case "integer":
    case "number":
      return schema.minimum ?? 0;
    case "boolean":
      return false;
    default:
      throw new Error(`The stand-in model cannot answer by ${JSON.stringify(schema)}.`);
  }
}
