/** The empty tasks of a fan-out. Each answers with its name, so that the join can be checked. */
export const TASKS = ["a", "b", "c", "d", "e", "f"];

export const CLIENTS = 16;

/** No client has to wait for another's connection. */
export const POOL_SIZE = 2 * CLIENTS;
