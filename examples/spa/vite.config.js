import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

// The browser sees one origin, as it would behind a reverse proxy, so the server needs no CORS setting.
export default defineConfig(() => {
  const server = { target: process.env.PORTCULLIS_URL ?? "http://127.0.0.1:8080", changeOrigin: true };
  return {
    plugins: [react()],
    server: { host: "127.0.0.1", proxy: { "/graphql": server, "/files/": server } },
  };
});
