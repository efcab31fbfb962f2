/**
 * Runs before an explorer. At a 401 it asks for a token, keeps it for the tab, and adds it to
 * requests and to `connection_init`. The console can leave its own token under the same key.
 */
export const TOKEN_SCRIPT = `<script>
  (() => {
    const KEY = 'sightline.accessToken';
    const plainFetch = window.fetch;
    const plainSend = WebSocket.prototype.send;
    const isApi = (url) => new URL(url, location.href).host === location.host;

    function fetchWith(token, url, init) {
      const headers = new Headers(init?.headers);
      if (token) headers.set('authorization', 'Bearer ' + token);
      return plainFetch(url, { ...init, headers });
    }

    window.fetch = async (url, init) => {
      if (url instanceof Request || !isApi(url) || new Headers(init?.headers).has('authorization'))
        return plainFetch(url, init);
      const used = sessionStorage.getItem(KEY);
      const response = await fetchWith(used, url, init);
      if (response.status !== 401) return response;
      const stored = sessionStorage.getItem(KEY);
      const token = stored === used ? prompt('Paste an access token for this API.')?.trim() : stored;
      if (!token) return response;
      sessionStorage.setItem(KEY, token);
      return fetchWith(token, url, init);
    };

    WebSocket.prototype.send = function (text) {
      const token = sessionStorage.getItem(KEY);
      const message = token && isApi(this.url) ? JSON.parse(text) : undefined;
      if (message?.type !== 'connection_init') return plainSend.call(this, text);
      plainSend.call(this, JSON.stringify({ ...message, payload: { token, ...message.payload } }));
    };
  })();
</script>`;
