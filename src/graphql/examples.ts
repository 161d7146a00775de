/** The tabs that GraphiQL opens with. They are written for the sample records. */
export const EXAMPLE_QUERIES: readonly string[] = [
  `# A page of the browse list. Ctrl-Enter runs it.
# The other tabs have more examples.
query Browse {
  browse(from: "lighthouse", preceding: 2, first: 10) {
    nodes {
      kind
      heading { display }
      label
      authority { id heading { display } }
    }
    pageInfo { hasNextPage endCursor }
  }
}
`,
  `# One record, with its other names and its links.
query Record {
  authorityByIdentifier(identifier: "sample-011") {
    heading { display name number dates places }
    seeFrom { label heading { display } }
    seeAlso { relation label heading { display } target { id } }
    notes { text }
    sources { citation information }
  }
}
`,
  `# A meeting in other thesauri, named in French,
# and its government numbers.
query Equivalents {
  authorityByIdentifier(identifier: "sample-020") {
    equivalents {
      heading { display }
      thesaurus { code name(language: FR) }
      target { id }
    }
    governmentNumbers { display scheme { code name(language: FR) } }
  }
}
`,
];
