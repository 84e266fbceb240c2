// The player of course_site.py. scorm-again checks each call; the rest is what Moodle 4.5 was seen to do.

/** @type {string[][]} each call with its result */
window.calls = [];
/** @type {Promise<any>[]} the commits that did not wait for a reply */
window.beacons = [];

/** @param {string} item @param {Record<string, string>} values @returns {boolean} whether it seems to have worked */
function post(item, values) {
  const [address, body] = ["/save", JSON.stringify({ login: launch.login, item, values })];
  const isClosing = frames[0].event?.type === "pagehide"; // then a browser allows no request that waits
  if (launch.lies || isClosing) {
    beacons.push(fetch(address, { method: "POST", body, keepalive: true }).catch(() => {}));
    return true;
  }
  try {
    const request = new XMLHttpRequest();
    request.open("POST", address, false);
    request.send(body);
    return request.responseText === "true";
  } catch {
    return false;
  }
}

const opened = new Set();

/** The site is read once, when the player loads. @param {string} item */
function openItem(item) {
  const sent = (launch.tracks[item] ??= {});
  const values = {};
  const checker = new Scorm12API({ logLevel: 5 });
  const isReopened = opened.has(item);
  opened.add(item);
  let isStarted = false;
  const commit = () => {
    const changed = Object.fromEntries(Object.entries(values).filter(([name, each]) => sent[name] !== each));
    Object.assign(sent, changed); // even if they never arrive
    return String(post(item, changed));
  };
  const api = {
    LMSInitialize() {
      if (isReopened && "cmi.interactions.0.id" in sent) throw new TypeError("initdatamodel");
      isStarted = true;
      return checker.LMSInitialize("");
    },
    LMSGetValue(name) {
      if (!isStarted) return "";
      return name === "cmi.core.student_id" ? launch.student : (values[name] ?? sent[name] ?? "");
    },
    LMSSetValue(name, value) {
      const isTooLong = name === "cmi.suspend_data" && value.length > 4096; // scorm-again takes 64,000
      const index = Number(/^cmi\.interactions\.(\d+)/.exec(name)?.[1] ?? 0);
      const leavesGap = index > 0 && !(`cmi.interactions.${index - 1}.id` in values);
      if (isTooLong || leavesGap || checker.LMSSetValue(name, value) !== "true") return "false";
      values[name] = value;
      return "true";
    },
    LMSCommit: commit,
    LMSFinish: commit,
  };
  const logged =
    (name) =>
    (...given) => {
      const result = launch.refuses === name ? "false" : api[name](...given);
      if (name !== "LMSGetValue") calls.push([name, ...given, result]);
      return result;
    };
  document.querySelector("iframe")?.remove();
  window.API = Object.fromEntries(Object.keys(api).map((name) => [name, logged(name)]));
  const frame = Object.assign(document.createElement("iframe"), { src: launch.pages[item] });
  frame.style = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0";
  document.body.append(frame);
}

openItem(launch.item);
