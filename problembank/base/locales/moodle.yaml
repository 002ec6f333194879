name:
  en: "{title}, variant {variant}"
  ru: "{title}, вариант {variant}"
  uk: "{title}, варіант {variant}"
figure: {en: "Figure", ru: "Рисунок", uk: "Рисунок"}
table: {en: "Table: {title}", ru: "Таблица: {title}", uk: "Таблиця: {title}"}
method: {en: "Method", ru: "Порядок расчёта", uk: "Порядок розрахунку"}
short_form: {en: "{title}, short form", ru: "{title}, краткая форма", uk: "{title}, коротка форма"}
take_as_told:
  en: "Where the statement leaves a choice, use the value given after “Take”."
  ru: "Если условие предлагает что-то выбрать, берите значение, заданное после слова «Примите»."
  uk: "Якщо умова пропонує щось вибрати, беріть значення, задане після слова «Прийміть»."
how_to_type:
  en: "Type numbers with a decimal point and no unit: the unit is shown after the box."
  ru: "Числа вводите с десятичной точкой (12.5) и без единиц: единица указана после поля."
  uk: "Числа вводьте з десятковою крапкою (12.5) і без одиниць: одиницю вказано після поля."
designation:
  en: "the designation, as in the table"
  ru: "обозначение, как в таблице"
  uk: "позначення, як у таблиці"
degrees:
  en: "in decimal degrees"
  ru: "в градусах, десятичной дробью"
  uk: "у градусах, десятковим дробом"
quiz_intro:
  en: "Moodle marks each box by itself. If your teacher then marks the whole calculation, that mark replaces Moodle's in “Grades”."
  ru: "Moodle проверяет каждое поле отдельно. Если затем преподаватель проверит расчёт целиком, его оценка заменит оценку Moodle в разделе «Оценки»."
  uk: "Moodle перевіряє кожне поле окремо. Якщо потім викладач перевірить розрахунок повністю, його оцінка замінить оцінку Moodle у журналі оцінок."
infinite:
  en: "If it is infinite, type {number}."
  ru: "Если значение бесконечно, введите {number} (буква латинская)."
  uk: "Якщо значення нескінченне, введіть {number} (літера латинська)."
nothing_asked:
  en: "{problem} asks for nothing but free choices, and a Moodle question dictates those"
  ru: "в задаче {problem} спрашиваются только свободно выбираемые значения, а в вопросе Moodle они заданы"
  uk: "у задачі {problem} запитуються лише вільно вибирані значення, а в питанні Moodle їх задано"
limit_too_small:
  en: "one question or quiz takes {size} MB, more than the limit of {limit} MB; raise --max-size"
  ru: "один вопрос или тест занимает {size} МБ, это больше предела {limit} МБ; увеличьте --max-size"
  uk: "одне питання чи тест займає {size} МБ, це більше за межу {limit} МБ; збільште --max-size"
needs_roster:
  en: "under this variant rule the end of an ID number does not tell the variant; give the class list with --roster"
  ru: "при этом правиле вариант не определяется по концу номера; укажите список группы в --roster"
  uk: "за цим правилом варіант не визначається за кінцем номера; укажіть список групи в --roster"
id_number: {en: "ID number", ru: "Индивидуальный номер", uk: "Ідентифікаційний номер"}
student: {en: "Student", ru: "Студент", uk: "Студент"}
email: {en: "Email address", ru: "Адрес электронной почты", uk: "Електронна пошта"}
feedback: {en: "Feedback", ru: "Отзыв", uk: "Відгук"}
left_out:
  en: "{who} is left out: {cause}"
  ru: "строка пропущена ({who}): {cause}"
  uk: "рядок пропущено ({who}): {cause}"
unfinished:
  en: "the row holds no finished attempt"
  ru: "в ней нет завершённой попытки"
  uk: "у ньому немає завершеної спроби"
nobody:
  en: "the row has neither an ID number nor an email address"
  ru: "в ней нет ни индивидуального номера, ни адреса почты"
  uk: "у ньому немає ні ідентифікаційного номера, ні адреси пошти"
assumed_ready:
  en: "without the questions' text, each attempt is taken to be of the student's own variant; if the quiz draws questions at random, download the responses again with “question text” ticked"
  ru: "в файле нет текста вопросов, поэтому каждая попытка проверена по варианту самого студента; если вопросы в тесте случайные, скачайте ответы заново, отметив «текст вопроса»"
  uk: "у файлі немає тексту питань, тому кожну спробу перевірено за варіантом самого студента; якщо питання в тесті випадкові, завантажте відповіді знову, позначивши «текст питання»"
tick_question_text:
  en: "the responses do not fit the student's own variant, and the file does not say which questions were asked; in Moodle's Responses report tick “question text”, press “Show report” and download it again"
  ru: "ответы не подходят к варианту студента, а какие вопросы были заданы, в файле не сказано; в отчёте Moodle «Ответы» отметьте «текст вопроса», обновите отчёт и скачайте его заново"
  uk: "відповіді не підходять до варіанта студента, а які питання було поставлено, у файлі не сказано; у звіті Moodle «Відповіді» позначте «текст питання», оновіть звіт і завантажте його знову"
other_work:
  en: "none of the quiz's questions is a problem of {work}"
  ru: "ни один вопрос теста не относится к работе {work}"
  uk: "жодне питання тесту не належить до роботи {work}"
other_questions:
  en: "questions that are not this work's are not marked: {n}"
  ru: "вопросы не из этой работы не проверены: {n}"
  uk: "питання не з цієї роботи не перевірено: {n}"
problem_twice:
  en: "the quiz asks one problem twice; draw one question from each category"
  ru: "одна задача встречается в тесте дважды; берите по одному вопросу из каждой категории"
  uk: "одна задача трапляється в тесті двічі; беріть по одному питанню з кожної категорії"
edited:
  en: "{problem} now asks for other values than when it was exported to Moodle; mark with the problem as it was then"
  ru: "в задаче {problem} теперь спрашиваются не те величины, что при выгрузке в Moodle; проверяйте по прежней редакции задачи"
  uk: "у задачі {problem} тепер запитуються не ті величини, що під час вивантаження в Moodle; перевіряйте за попередньою редакцією задачі"
other_boxes:
  en: "the response to {problem} has another number of boxes than the problem; was the question edited in Moodle?"
  ru: "в ответе на задачу {problem} не столько полей, сколько в задаче; не правили ли вопрос в Moodle?"
  uk: "у відповіді на задачу {problem} не стільки полів, скільки в задачі; чи не редагували питання в Moodle?"
other_draw:
  en: "this attempt drew variant {drawn} of {problem}, but the student is marked on variant {kept}; to mark it apart, grade with another --term"
  ru: "в этой попытке выпал вариант {drawn} задачи {problem}, а студент проверяется по варианту {kept}; чтобы проверить её отдельно, укажите другой --term"
  uk: "у цій спробі випав варіант {drawn} задачі {problem}, а студента перевіряють за варіантом {kept}; щоб перевірити її окремо, укажіть інший --term"
take_nearest:
  en: "Take the value nearest to {value} ({offer})."
  ru: "Примите значение, ближайшее к {value} ({offer})."
  uk: "Прийміть значення, найближче до {value} ({offer})."
take_multiple:
  en: "Take the multiple of {step} nearest to {value}."
  ru: "Примите ближайшее к {value} значение, кратное {step}."
  uk: "Прийміть найближче до {value} значення, кратне {step}."
take_whole:
  en: "Take the whole number nearest to {value}."
  ru: "Примите целое число, ближайшее к {value}."
  uk: "Прийміть ціле число, найближче до {value}."
personal_needs_class:
  en: "personal numbers are drawn for the students of a class; give the class list with --roster, or name a stored class with --group"
  ru: "индивидуальные данные подбираются для студентов группы; укажите список группы в --roster или уже записанную группу в --group"
  uk: "індивідуальні дані добираються для студентів групи; укажіть список групи в --roster або вже записану групу в --group"
other_numbers:
  en: "{problem} was asked with other numbers than were issued to this student: the quiz is somebody else's, or was exported for another issue of the work"
  ru: "в задаче {problem} были не те данные, что выданы этому студенту: тест чужой или выгружен для другой выдачи работы"
  uk: "у задачі {problem} були не ті дані, які видано цьому студентові: тест чужий або вивантажений для іншої видачі роботи"
other_task:
  en: "this attempt has {problem} with other numbers or in another form than the student's other answers; to mark it apart, grade with another --term"
  ru: "в этой попытке у задачи {problem} другие данные или другая форма, чем в прочих ответах студента; чтобы проверить её отдельно, укажите другой --term"
  uk: "у цій спробі задача {problem} має інші дані або іншу форму, ніж у решті відповідей студента; щоб перевірити її окремо, укажіть інший --term"
size:
  en: "{size} MB"
  ru: "{size} МБ"
  uk: "{size} МБ"
small_size:
  en: "{size} kB"
  ru: "{size} кБ"
  uk: "{size} кБ"
in_parts:
  en: "Each part is under {limit} MB; upload them one by one. If your site takes more, give its limit with --max-size."
  ru: "Каждая часть меньше {limit} МБ; загрузите их по очереди. Если ваш сайт принимает больше, укажите его предел в --max-size."
  uk: "Кожна частина менша за {limit} МБ; завантажте їх по черзі. Якщо ваш сайт приймає більше, укажіть його межу в --max-size."
