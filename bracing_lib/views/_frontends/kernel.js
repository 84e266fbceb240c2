// Questions from a widget to its kernel.

const KERNEL_PATIENCE = 120_000; // ms

/**
 * @typedef {{get: (name: string) => string, set: (name: string, value: string) => void, save_changes: () => void,
 *   on: (event: string, listener: (message: any) => void) => void, send: (message: object) => void}} KernelModel
 */

/** @param {KernelModel} model @returns {(question: object) => Promise<any>} */
export function kernelAsker(model) {
  /** @type {Map<number, (reply: any) => void>} */
  const waiting = new Map();
  model.on("msg:custom", (reply) => waiting.get(reply.id)?.(reply));
  return (question) =>
    new Promise((resolve, reject) => {
      const id = Math.random();
      const finish = (/** @type {any} */ { answer, refusal }) => {
        waiting.delete(id);
        clearTimeout(timer);
        if (refusal) reject(refusal);
        else resolve(JSON.parse(answer));
      };
      const refusal = "The kernel does not answer. Choose Run ▸ Run All Cells.";
      const timer = setTimeout(() => finish({ refusal }), KERNEL_PATIENCE);
      waiting.set(id, finish);
      model.send({ id, question });
    });
}
