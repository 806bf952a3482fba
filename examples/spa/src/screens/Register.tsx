import { useMutation } from "urql";
import { Link, useLocation, useSearchParams } from "wouter";
import { dataOf } from "../api/client";
import { graphql } from "../api/graphql";
import { useSession } from "../api/session";
import { Field, Form, type Entries } from "../components/Form";

const RegisterMutation = graphql(`
  mutation Register($input: RegisterInput!) {
    register(input: $input) { token }
  }
`);

/** Makes a sign-in, at /invitation with the code that was sent. */
export function Register() {
  const { setToken } = useSession();
  const [, register] = useMutation(RegisterMutation);
  const [location, navigate] = useLocation();
  const [search] = useSearchParams();
  const invited = location === "/invitation";
  const submit = async (entries: Entries) => {
    const input = {
      email: entries.text("email") ?? "",
      password: entries.text("password") ?? "",
      firstName: entries.text("firstName"),
      lastName: entries.text("lastName"),
      invitationCode: entries.text("code")?.trim(),
    };
    const { token } = (await dataOf(register({ input }))).register;
    if (!token) return "We have sent a link to that address. Follow it to finish.";
    navigate("/", { replace: true });
    setToken(token);
  };
  return (
    <section className="card narrow">
      <h1>{invited ? "Redeem an invitation" : "Create an account"}</h1>
      <Form submit="Create account" onSubmit={submit}>
        {invited && <Field label="Invitation code" name="code" initial={search.get("code")} autoComplete="off" required />}
        <div className="pair">
          <Field label="First name" name="firstName" autoComplete="given-name" />
          <Field label="Last name" name="lastName" autoComplete="family-name" required />
        </div>
        <Field label="E-mail" name="email" type="email" autoComplete="username" required />
        <Field label="Password" name="password" type="password" autoComplete="new-password" required />
      </Form>
      <p className="muted">
        Have an account already? <Link to={invited ? `/?${search}` : "/"}>Sign in</Link>.
      </p>
    </section>
  );
}
