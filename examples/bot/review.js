// @ts-check
// Keeps one comment on a GitHub pull request, with the type errors that it brings:  node review.js OWNER/REPO NUMBER
// It needs no clone. Exits with 0 if there are none, 1 if there are, and 2 if there is no answer.
const { GITHUB_API_URL = "https://api.github.com", GITHUB_TOKEN } = process.env;
const { TENON_SERVER = "http://127.0.0.1:8080", TENON_TOKEN } = process.env;
const [repository, number] = process.argv.slice(2);
const MARK = "<!-- tenon -->";

/** @type {(url: string, token: string | undefined, accept: string, init?: RequestInit) => Promise<Response>} */
async function call(url, token, accept, init) {
  const headers = { Accept: accept, ...(token && { Authorization: `Bearer ${token}` }) };
  const response = await fetch(url, { ...init, headers });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}

/** @type {(route: string, init?: RequestInit, media?: string) => Promise<Response>} */
const github = (route, init, media = "+json") =>
  call(`${GITHUB_API_URL}/repos/${repository}/${route}`, GITHUB_TOKEN, `application/vnd.github${media}`, init);

/** @returns {Promise<number | undefined>} the comment of an earlier run */
async function earlierComment() {
  for (let page = 1; ; page++) {
    /** @type {{ id: number, body: string, user: { type: string } }[]} */
    const comments = await (await github(`issues/${number}/comments?per_page=100&page=${page}`)).json();
    const own = comments.find(({ body, user }) => user.type === "Bot" && body.startsWith(MARK));
    if (own || comments.length < 100) return own?.id;
  }
}

try {
  const { base, head } = await (await github(`pulls/${number}`)).json();
  // Both are asked for by commit, so a push between the two cannot part them.
  const form = new FormData();
  form.set("archive", await (await github(`tarball/${head.sha}`)).blob());
  form.set("patch", await (await github(`compare/${base.sha}...${head.sha}`, {}, ".diff")).blob());
  const route = `${TENON_SERVER}/v1/check?format=markdown&strip=1`;
  const answer = await call(route, TENON_TOKEN, "*/*", { method: "POST", body: form });
  const ok = answer.headers.get("Tenon-Ok") === "true";
  const body = JSON.stringify({ body: `${MARK}\n${await answer.text()}` });
  const id = await earlierComment();
  if (id) await github(`issues/comments/${id}`, { method: "PATCH", body });
  else if (!ok) await github(`issues/${number}/comments`, { method: "POST", body });
  process.exitCode = ok ? 0 : 1;
} catch (failure) {
  console.error(String(failure));
  process.exitCode = 2;
}
