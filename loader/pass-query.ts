/** With a query that starts so, our loader hands on what it is given. It serves only to make a request differ. */
export const PASS_QUERY = '?weftcss-pass='
