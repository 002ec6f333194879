get_quiz_grades:
  en: "Grades for the ready quizzes"
  ru: "Оценки для готовых тестов"
  uk: "Оцінки для готових тестів"
about_quiz_grades:
  en: "They replace Moodle's own marks: Grades → Import → XML file"
  ru: "Заменят оценки самого Moodle: Оценки → Импорт → XML файл"
  uk: "Замінять оцінки самого Moodle: імпорт XML-файлу в журналі оцінок"
get_grades: {en: "Grades", ru: "Оценки", uk: "Оцінки"}
about_grades:
  en: "For your own quiz, or any other column of Moodle's gradebook"
  ru: "Для вашего теста или любого другого столбца в журнале оценок Moodle"
  uk: "Для вашого тесту чи будь-якого іншого стовпця в журналі оцінок Moodle"
about_moodle_files:
  en: "Quizzes and questions have this class's form and numbers. Over 2 MB they come as a ZIP of parts: unpack it and upload each part."
  ru: "В тестах и вопросах — форма и данные этой группы. Если выходит больше 2 МБ, скачается ZIP с частями: распакуйте его и загрузите каждую часть."
  uk: "У тестах і питаннях — форма й дані цієї групи. Якщо виходить понад 2 МБ, завантажиться ZIP із частинами: розпакуйте його й надішліть кожну частину."
