// Hands the window back to the platform. Each page has a button or words for doing without it.
"use strict";

document.querySelector("form[data-at-once]")?.submit();

const registered = document.querySelector("[data-tell]");
if (registered) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, registered.dataset.tell);
}
