import type { Plugin } from "graphql-yoga";

/** Leads someone who opens the bare address to something they can use. */
export function useFrontDoor(): Plugin {
  return {
    onRequest({ url, fetchAPI, endResponse }) {
      if (url.pathname !== "/") return;
      endResponse(new fetchAPI.Response(null, { status: 302, headers: { location: "graphql" } }));
    },
  };
}
