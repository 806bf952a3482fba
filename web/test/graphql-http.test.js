import assert from "node:assert/strict";
import { test } from "node:test";
import { serverAudits } from "graphql-http";
import { startDemo } from "./harness.js";

test("the MUST and SHOULD audits of GraphQL over HTTP", async (t) => {
  const demo = await startDemo();
  t.after(demo.stop);
  const audits = serverAudits({ url: `${demo.url}/graphql` }).filter(({ name }) => /^(MUST|SHOULD) /.test(name));
  assert.ok(audits.length >= 30, `only ${audits.length} audits were found`);
  for (const { id, name, fn } of audits) {
    await t.test(`${id} ${name}`, async () => {
      const result = await fn();
      if (result.status !== "ok") assert.fail(result.reason);
    });
  }
});
