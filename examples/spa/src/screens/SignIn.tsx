import { useMutation } from "urql";
import { Link, useLocation, useSearchParams } from "wouter";
import { dataOf } from "../api/client";
import { graphql } from "../api/graphql";
import { useSession } from "../api/session";
import { Field, Form, type Entries } from "../components/Form";

const SignInMutation = graphql(`
  mutation SignIn($email: String!, $password: String!) {
    signIn(email: $email, password: $password) { token }
  }
`);

export function SignIn() {
  const { setToken } = useSession();
  const [, signIn] = useMutation(SignInMutation);
  const [, navigate] = useLocation();
  const [search] = useSearchParams();
  const submit = async (entries: Entries) => {
    const data = await dataOf(signIn({ email: entries.text("email") ?? "", password: entries.text("password") ?? "" }));
    if (!data.signIn.token) return "Please confirm your address first, with the link that we sent to it.";
    if (search.has("code")) navigate(`/invitation?${search}`, { replace: true });
    setToken(data.signIn.token);
  };
  return (
    <section className="card narrow">
      <h1>Sign in</h1>
      <p className="muted">Report a problem and follow what we do about it.</p>
      <Form submit="Sign in" onSubmit={submit}>
        <Field label="E-mail" name="email" type="email" autoComplete="username" required />
        <Field label="Password" name="password" type="password" autoComplete="current-password" required />
      </Form>
      <p className="muted">
        New here? <Link to="/register">Create an account</Link> or <Link to="/invitation">redeem an invitation</Link>.
      </p>
    </section>
  );
}
