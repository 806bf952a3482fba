import { useMutation, useQuery } from "urql";
import { Link } from "wouter";
import { dataOf } from "../api/client";
import { graphql } from "../api/graphql";
import { Field, Form, type Entries } from "../components/Form";
import { Problem } from "../components/Problem";

const ProfileQuery = graphql(`
  query Profile {
    viewer {
      profile {
        firstName
        lastName
        email
        phone
        jobTitle
        marketingLists { id name subscribed }
      }
    }
  }
`);

const UpdateMutation = graphql(`
  mutation UpdateProfile($input: ProfileInput!) {
    updateProfile(input: $input) { lastName }
  }
`);

/** The built-in profile, which needs no table permission. */
export function Profile() {
  // A form is filled once, so it must not start from a cached answer.
  const [{ data, error }] = useQuery({ query: ProfileQuery, requestPolicy: "network-only" });
  const [, update] = useMutation(UpdateMutation);
  if (!data) return <Problem error={error} />;
  const { profile } = data.viewer;
  if (!profile) return <p className="card empty">Profiles are switched off on this website.</p>;
  const lists = profile.marketingLists;
  const submit = async (entries: Entries) => {
    const add = lists.filter((list) => !list.subscribed && entries.has(list.id)).map((list) => list.id);
    const remove = lists.filter((list) => list.subscribed && !entries.has(list.id)).map((list) => list.id);
    const input = {
      firstName: entries.text("firstName"),
      lastName: entries.text("lastName"),
      email: entries.text("email"),
      phone: entries.text("phone"),
      jobTitle: entries.text("jobTitle"),
      marketingLists: lists.length > 0 ? { add, remove } : undefined,
    };
    await dataOf(update({ input }));
    return "Your profile is saved.";
  };
  return (
    <section className="card">
      <h1>Your profile</h1>
      <Form submit="Save profile" onSubmit={submit}>
        <div className="pair">
          <Field label="First name" name="firstName" initial={profile.firstName} autoComplete="given-name" />
          <Field label="Last name" name="lastName" initial={profile.lastName} autoComplete="family-name" required />
          <Field label="Contact e-mail" name="email" type="email" initial={profile.email} autoComplete="email" />
          <Field label="Phone" name="phone" type="tel" initial={profile.phone} autoComplete="tel" />
          <Field label="Job title" name="jobTitle" initial={profile.jobTitle} autoComplete="organization-title" />
        </div>
        {lists.length > 0 && (
          <fieldset>
            <legend>Keep me informed</legend>
            {lists.map((list) => (
              <label key={list.id}>
                <input type="checkbox" name={list.id} defaultChecked={list.subscribed} /> {list.name}
              </label>
            ))}
          </fieldset>
        )}
      </Form>
      <p className="muted">
        Were you sent a code? <Link to="/invitation">Redeem an invitation</Link>.
      </p>
    </section>
  );
}
