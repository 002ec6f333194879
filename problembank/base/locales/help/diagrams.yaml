diagrams:
  en: "Ask for the diagrams of bars, shafts and beams stretch by stretch, and mark them."
  ru: "Спрашивать эпюры брусьев, валов и балок по участкам и проверять их."
  uk: "Запитувати епюри брусів, валів і балок за ділянками та перевіряти їх."
