import { useMutation } from "urql";
import { useSearchParams } from "wouter";
import { dataOf } from "../api/client";
import { graphql } from "../api/graphql";
import { Field, Form, type Entries } from "../components/Form";

const RedeemMutation = graphql(`
  mutation Redeem($code: String!) {
    redeemInvitation(code: $code) { roles }
  }
`);

/** Redeems an invitation for someone who is signed in already. */
export function Invitation() {
  const [, redeem] = useMutation(RedeemMutation);
  const [search] = useSearchParams();
  const submit = async (entries: Entries) => {
    const data = await dataOf(redeem({ code: entries.text("code")?.trim() ?? "" }));
    return `Invitation redeemed. Your roles: ${data.redeemInvitation.roles.join(", ")}.`;
  };
  return (
    <section className="card narrow">
      <h1>Redeem an invitation</h1>
      <Form submit="Redeem" onSubmit={submit}>
        <Field label="Invitation code" name="code" initial={search.get("code")} autoComplete="off" required />
      </Form>
    </section>
  );
}
