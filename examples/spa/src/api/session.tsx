import { createContext, use, useMemo, useState, type ReactNode } from "react";
import { Provider } from "urql";
import { createClient } from "./client";

const STORAGE_KEY = "portcullis-token";

interface Session {
  token: string | null;
  setToken: (token: string | null) => void;
}

const SessionContext = createContext<Session>({ token: null, setToken: () => {} });

export const useSession = () => use(SessionContext);

/** Keeps the token for the life of the tab. A new token gets a new client and new screens. */
export function SessionProvider({ children }: { children: ReactNode }) {
  const [token, setState] = useState(() => sessionStorage.getItem(STORAGE_KEY));
  const { session, client } = useMemo(() => {
    const setToken = (next: string | null) => {
      if (next) sessionStorage.setItem(STORAGE_KEY, next);
      else sessionStorage.removeItem(STORAGE_KEY);
      setState(next);
    };
    return { session: { token, setToken }, client: createClient(token, () => setToken(null)) };
  }, [token]);
  return (
    <SessionContext value={session}>
      <Provider key={token} value={client}>
        {children}
      </Provider>
    </SessionContext>
  );
}
