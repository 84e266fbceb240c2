// Written into every page, so it runs even if the book's script cannot. Old browsers must be able to read it.
(function () {
  const page = document.documentElement;
  page.className = "waking"; // the still pictures stay hidden, unless the script fails
  addEventListener("DOMContentLoaded", function () {
    page.classList.remove("waking");
  });

  /** A file may be missing because a new build has replaced this one. Then the page is loaded again, once. */
  function renew() {
    if (location.protocol === "file:") return;
    fetch(location.pathname, { cache: "reload" })
      .then((reply) => reply.text())
      .then(function (text) {
        const found = /data-edition="([^"]+)"/.exec(text);
        if (!found || found[1] === page.dataset.edition) return;
        if (sessionStorage.getItem("bracing/renewed") === found[1]) return;
        sessionStorage.setItem("bracing/renewed", found[1]);
        location.reload();
      })
      .catch(function () {}); // with no network, the page stays as it is
  }
  addEventListener("bracing-missing", renew);
  addEventListener("error", (event) => event.target !== window && renew(), true);
})();
