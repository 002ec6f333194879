# Commands. The first line stands in the list of commands.
problembank:
  en: "A problem bank and auto-grader for machine parts and technical mechanics.\n\nTry `problembank demo`. Then `sheets` issues a work to your class, and `grade` marks it."
  ru: "Банк задач с автоматической проверкой по деталям машин и технической механике.\n\nНачните с `problembank demo`. Затем `sheets` выдаст работу вашей группе, а `grade` проверит её."
  uk: "Банк задач з автоматичною перевіркою з деталей машин і технічної механіки.\n\nПочніть із `problembank demo`. Потім `sheets` видасть роботу вашій групі, а `grade` перевірить її."
demo:
  en: "Take a made-up class from roster to marks."
  ru: "Показать всё на вымышленной группе."
  uk: "Показати все на вигаданій групі."
list:
  en: "List the problems and works."
  ru: "Перечислить задачи и работы."
  uk: "Перелічити задачі й роботи."
show:
  en: "Print a problem's statement and what it asks.\n\n\b\nproblembank show control-work/01 --variant 16"
  ru: "Вывести условие задачи и искомые величины.\n\n\b\nproblembank show control-work/01 --variant 16"
  uk: "Вивести умову задачі та шукані величини.\n\n\b\nproblembank show control-work/01 --variant 16"
variant:
  en: "Tell a student's variant and problems.\n\n\b\nproblembank variant control-work 210437"
  ru: "Узнать вариант и задачи студента.\n\n\b\nproblembank variant control-work 210437"
  uk: "Дізнатися варіант і задачі студента.\n\n\b\nproblembank variant control-work 210437"
solve:
  en: "Print a worked solution.\n\nA star marks the steps that a student answers.\n\n\b\nproblembank solve control-work/01 --variant 16 --set b=67"
  ru: "Вывести решение.\n\nЗвёздочкой отмечены шаги, на которые отвечает студент.\n\n\b\nproblembank solve control-work/01 --variant 16 --set b=67"
  uk: "Вивести розв’язок.\n\nЗірочкою позначено кроки, на які відповідає студент.\n\n\b\nproblembank solve control-work/01 --variant 16 --set b=67"
sheets:
  en: "Issue a work: sheets, answer forms and the key.\n\nEach student's data is stored, and stays the same if a problem is edited later.\n\n\b\nproblembank sheets control-work class.xlsx -o sheets --term 2026"
  ru: "Выдать работу: задания, бланки ответов и ключ.\n\nДанные каждого студента сохраняются и не меняются при правке задачи.\n\n\b\nproblembank sheets control-work class.xlsx -o sheets --term 2026"
  uk: "Видати роботу: завдання, бланки відповідей і ключ.\n\nДані кожного студента зберігаються й не змінюються після редагування задачі.\n\n\b\nproblembank sheets control-work class.xlsx -o sheets --term 2026"
grade:
  en: "Mark answers and store the marks.\n\nNew answers are a new attempt; the same answers again change nothing.\n\n\b\nproblembank grade control-work filled-forms -o marks"
  ru: "Проверить ответы и сохранить оценки.\n\nНовые ответы — новая попытка; повторная проверка тех же ничего не меняет.\n\n\b\nproblembank grade control-work filled-forms -o marks"
  uk: "Перевірити відповіді та зберегти оцінки.\n\nНові відповіді — нова спроба; повторна перевірка тих самих нічого не змінює.\n\n\b\nproblembank grade control-work filled-forms -o marks"
attempts:
  en: "Show a student's attempts, step by step."
  ru: "Показать попытки студента по шагам."
  uk: "Показати спроби студента покроково."
override:
  en: "Change a mark, with a comment.\n\nIt survives a regrade, and holds while the student's answer stays the same.\n\n\b\nproblembank override control-work 210416 control-work/01 b --credit 1 --comment \"Agreed\""
  ru: "Исправить оценку с комментарием.\n\nИсправление сохраняется при перепроверке и действует, пока ответ студента тот же.\n\n\b\nproblembank override control-work 210416 control-work/01 b --credit 1 --comment \"Принято\""
  uk: "Виправити оцінку з коментарем.\n\nВиправлення зберігається після повторної перевірки й діє, доки відповідь студента та сама.\n\n\b\nproblembank override control-work 210416 control-work/01 b --credit 1 --comment \"Прийнято\""
regrade:
  en: "Mark stored answers again after a correction.\n\nShows whose marks would change; --apply saves them."
  ru: "Перепроверить ответы после исправления задачи.\n\nПоказывает, чьи оценки изменятся; --apply сохраняет их."
  uk: "Перевірити відповіді знову після виправлення задачі.\n\nПоказує, чиї оцінки зміняться; --apply зберігає їх."
export:
  en: "Write Moodle questions, variants or marks to a file."
  ru: "Выгрузить вопросы Moodle, варианты или оценки."
  uk: "Вивантажити питання Moodle, варіанти чи оцінки."
export_moodle:
  en: "Write questions or ready quizzes for Moodle.\n\nFILE.xml is a bank of questions. FILE.mbz is a course backup with a quiz per variant. With --roster, or the --group of a stored class, it holds only the variants in use."
  ru: "Выгрузить вопросы или готовые тесты для Moodle.\n\nFILE.xml — банк вопросов. FILE.mbz — резервная копия курса с тестом на каждый вариант. С --roster или с --group уже записанной группы в файл войдут только нужные варианты."
  uk: "Вивантажити питання або готові тести для Moodle.\n\nFILE.xml — банк питань. FILE.mbz — резервна копія курсу з тестом на кожен варіант. З --roster або з --group уже записаної групи до файлу ввійдуть лише потрібні варіанти."
export_csv:
  en: "Write every variant's data and key."
  ru: "Выгрузить данные и ответы всех вариантов."
  uk: "Вивантажити дані й відповіді всіх варіантів."
export_grades:
  en: "Write the stored marks as CSV, XLSX or Moodle's XML."
  ru: "Выгрузить сохранённые оценки в CSV, XLSX или XML для Moodle."
  uk: "Вивантажити збережені оцінки в CSV, XLSX або XML для Moodle."
check:
  en: "Test every variant of every problem.\n\nExits with 1 if it finds a fault."
  ru: "Испытать все варианты всех задач.\n\nПри найденной ошибке код возврата равен 1."
  uk: "Випробувати всі варіанти всіх задач.\n\nЯкщо знайдено помилку, код повернення дорівнює 1."

# Parameters.
version: {en: Print the version., ru: Показать версию., uk: Показати версію.}
lang:
  en: "Language. By default messages take the system's, documents the work's."
  ru: "Язык. По умолчанию сообщения — на языке системы, документы — на языке работы."
  uk: "Мова. Типово повідомлення — мовою системи, документи — мовою роботи."
bank: {en: A folder of your own problems., ru: Папка с вашими задачами., uk: Папка з вашими задачами.}
trust:
  en: "Let the Python files in --bank run."
  ru: "Разрешить запуск файлов Python из --bank."
  uk: "Дозволити запуск файлів Python із --bank."
db:
  en: "The store: a file or a PostgreSQL URL. By default problembank.db here."
  ru: "База: файл или адрес PostgreSQL. По умолчанию problembank.db в этой папке."
  uk: "База: файл або адреса PostgreSQL. Типово problembank.db у цій папці."
json: {en: Print the result as JSON., ru: Вывести результат в JSON., uk: Вивести результат у JSON.}
work:
  en: "A work such as control-work, a work's YAML file, or problems: ID or ID,ID."
  ru: "Работа, например control-work, YAML-файл работы либо задачи: ID или ID,ID."
  uk: "Робота, наприклад control-work, YAML-файл роботи або задачі: ID чи ID,ID."
problem:
  en: "A problem such as control-work/01."
  ru: "Задача, например control-work/01."
  uk: "Задача, наприклад control-work/01."
problems:
  en: "Make a work of these problems, in place of WORK."
  ru: "Составить работу из этих задач, вместо WORK."
  uk: "Скласти роботу з цих задач, замість WORK."
record_book: {en: The record-book number., ru: Номер зачётной книжки., uk: Номер залікової книжки.}
variant_number:
  en: "The variant; by default the problem's first."
  ru: "Вариант; по умолчанию первый."
  uk: "Варіант; типово перший."
set:
  en: "Go on from this value of a step or a given, in its unit. May be repeated."
  ru: "Продолжить с этим значением шага или исходной величины, в её единицах. Можно повторять."
  uk: "Продовжити з цим значенням кроку чи вихідної величини, в її одиницях. Можна повторювати."
rule:
  en: "The variant rule: last_two, last_three, last_digit, remainder:30, two_tables, list_place, pattern:*##/*."
  ru: "Правило выбора варианта: last_two, last_three, last_digit, remainder:30, two_tables, list_place, pattern:*##/*."
  uk: "Правило вибору варіанта: last_two, last_three, last_digit, remainder:30, two_tables, list_place, pattern:*##/*."
place:
  en: "The place in the class list, for list_place."
  ru: "Номер в списке группы, для list_place."
  uk: "Номер у списку групи, для list_place."
group: {en: The group., ru: Группа., uk: Група.}
term:
  en: "The term or year, which keeps classes of the same name apart."
  ru: "Семестр или год: разделяет одноимённые группы."
  uk: "Семестр або рік: розділяє однойменні групи."
count:
  en: "Which attempt counts; it is remembered. At first, the last."
  ru: "Какая попытка учитывается; выбор запоминается. Изначально последняя."
  uk: "Яка спроба враховується; вибір запам’ятовується. Спочатку остання."
reissue:
  en: "Issue anew with today's rule and data. Who has handed in keeps their data unless their variant changes."
  ru: "Выдать заново с нынешними правилом и данными. У сдавших данные меняются, только если меняется вариант."
  uk: "Видати заново з теперішніми правилом і даними. У тих, хто здав, дані змінюються, лише якщо змінюється варіант."
column:
  en: "Name a column by its header or letter, as in record_book=C. May be repeated."
  ru: "Указать столбец заголовком или буквой, например record_book=C. Можно повторять."
  uk: "Вказати стовпець заголовком або літерою, наприклад record_book=C. Можна повторювати."
encoding:
  en: "The encoding of a CSV file, if it is guessed wrongly."
  ru: "Кодировка CSV, если она определена неверно."
  uk: "Кодування CSV, якщо його визначено неправильно."
roster:
  en: "The class list: CSV, XLSX, XLS, ODS or DOCX."
  ru: "Список группы: CSV, XLSX, XLS, ODS или DOCX."
  uk: "Список групи: CSV, XLSX, XLS, ODS або DOCX."
skip_bad_rows:
  en: "Leave out students whose rows cannot be read."
  ru: "Пропустить студентов, чьи строки не читаются."
  uk: "Пропустити студентів, чиї рядки не читаються."
output_file: {en: The file to write., ru: Файл для записи., uk: Файл для запису.}
output_folder: {en: The folder to write to., ru: Папка для файлов., uk: Папка для файлів.}
formats: {en: Formats of sheets and key., ru: Форматы заданий и ключа., uk: Формати завдань і ключа.}
per_student:
  en: "A file for each student, not one for the class."
  ru: "По файлу на студента, а не один на группу."
  uk: "По файлу на студента, а не один на групу."
with_tables:
  en: "Print the reference tables that the problems use."
  ru: "Печатать справочные таблицы к задачам."
  uk: "Друкувати довідкові таблиці до задач."
duplex:
  en: "Start each student on a fresh leaf, for two-sided printing."
  ru: "Начинать каждого студента с нового листа, для двусторонней печати."
  uk: "Починати кожного студента з нового аркуша, для двостороннього друку."
answers:
  en: "Files or folders: scans of answer pages, filled forms or tables of answers."
  ru: "Файлы или папки: сканы бланков ответов, заполненные бланки или таблицы ответов."
  uk: "Файли чи папки: скани бланків відповідей, заповнені бланки або таблиці відповідей."
reports:
  en: "Write marks, gradebook, report and feedback pages here."
  ru: "Записать сюда оценки, журнал, отчёт и отзывы студентам."
  uk: "Записати сюди оцінки, відомість, звіт і відгуки студентам."
feedback: {en: Formats of feedback pages., ru: Форматы отзывов., uk: Формати відгуків.}
hide_values:
  en: "Keep the right values out of the feedback."
  ru: "Не показывать в отзывах верные значения."
  uk: "Не показувати у відгуках правильні значення."
details:
  en: "List every student's mistakes."
  ru: "Перечислить ошибки каждого студента."
  uk: "Перелічити помилки кожного студента."
again:
  en: "Take the answers of an older attempt as a new one."
  ru: "Принять ответы давней попытки как новую попытку."
  uk: "Прийняти відповіді давнішої спроби як нову спробу."
step: {en: The step's name., ru: Имя шага., uk: Назва кроку.}
credit: {en: The credit to give., ru: Новый балл., uk: Новий бал.}
comment: {en: Why the mark is changed., ru: Причина исправления., uk: Причина виправлення.}
flags:
  en: "Set the student's flags aside, such as someone else's variant."
  ru: "Снять со студента отметки, например о чужом варианте."
  uk: "Зняти зі студента позначки, наприклад про чужий варіант."
remove: {en: Take the override back., ru: Отменить исправление., uk: Скасувати виправлення.}
attempt_number:
  en: "The attempt; by default the one that counts."
  ru: "Номер попытки; по умолчанию учитываемая."
  uk: "Номер спроби; типово та, що враховується."
apply: {en: Save the new marks., ru: Сохранить новые оценки., uk: Зберегти нові оцінки.}
revise:
  en: "Give a group that is passed by its score alone the third verdict, revise."
  ru: "Включить итог «на доработку» для группы, где зачёт ставится только по баллу."
  uk: "Увімкнути підсумок «на доопрацювання» для групи, де залік ставиться лише за балом."
max_size:
  en: "Split into files under this upload size; by default 2."
  ru: "Разбить на файлы не больше этого размера; по умолчанию 2."
  uk: "Розбити на файли, не більші за цей розмір; типово 2."
quiz_attempts:
  en: "Attempts at each quiz of a backup: by default 1; 0 is no limit."
  ru: "Число попыток в тестах резервной копии: по умолчанию 1; 0 — без ограничения."
  uk: "Кількість спроб у тестах резервної копії: типово 1; 0 — без обмеження."
quiz_deadline:
  en: "When the quizzes of a backup close, as \"2027-01-15 23:59\"."
  ru: "Когда закрываются тесты резервной копии, например \"15.01.2027 23:59\"."
  uk: "Коли закриваються тести резервної копії, наприклад \"15.01.2027 23:59\"."
grades_format:
  en: "xlsx; moodle, a CSV for its grade import; csv, for Excel; answers, a row per answer. A .csv file is moodle in English, else csv. A .xml file holds grades for Moodle's ready quizzes."
  ru: "xlsx; moodle — CSV для импорта оценок; csv — для Excel; answers — по строке на ответ. Файл .csv по умолчанию csv, а на английском — moodle. Файл .xml — оценки для готовых тестов Moodle."
  uk: "xlsx; moodle — CSV для імпорту оцінок; csv — для Excel; answers — по рядку на відповідь. Файл .csv типово csv, а англійською — moodle. Файл .xml — оцінки для готових тестів Moodle."
check_target:
  en: "A work, a problem or a folder; by default the whole bank."
  ru: "Работа, задача или папка; по умолчанию весь банк."
  uk: "Робота, задача чи папка; типово весь банк."
jobs: {en: How many processes to use., ru: Число процессов., uk: Кількість процесів.}
demo_folder: {en: Where to write the demo., ru: Папка для примера., uk: Папка для прикладу.}
serve:
  en: "Work in a browser: the teacher's desk and the students' pages.\n\n\b\nproblembank serve --public-url https://tasks.example.edu --proxy 127.0.0.1"
  ru: "Работать в браузере: страницы преподавателя и студентов.\n\n\b\nproblembank serve --public-url https://tasks.example.edu --proxy 127.0.0.1"
  uk: "Працювати в браузері: сторінки викладача й студентів.\n\n\b\nproblembank serve --public-url https://tasks.example.edu --proxy 127.0.0.1"
port: {en: The port; 0 takes any free one., ru: Порт; 0 — любой свободный., uk: Порт; 0 — будь-який вільний.}
host:
  en: "Where to listen; 0.0.0.0 lets other computers in."
  ru: "На каком адресе слушать; 0.0.0.0 открывает доступ другим компьютерам."
  uk: "На якій адресі слухати; 0.0.0.0 відкриває доступ іншим комп’ютерам."
public_url:
  en: "The address at which students reach the server, for their links and QR codes."
  ru: "Адрес, по которому сервер доступен студентам: для ссылок и QR-кодов."
  uk: "Адреса, за якою сервер доступний студентам: для посилань і QR-кодів."
proxy:
  en: "The IP address of a reverse proxy whose X-Forwarded-For is to be believed."
  ru: "IP-адрес обратного прокси, чьему заголовку X-Forwarded-For можно верить."
  uk: "IP-адреса зворотного проксі, чиєму заголовку X-Forwarded-For можна вірити."
reset_password:
  en: "Also print a one-time link that sets this teacher's password."
  ru: "Вывести ещё и одноразовую ссылку для смены пароля этого преподавателя."
  uk: "Вивести ще й одноразове посилання для зміни пароля цього викладача."
vary:
  en: "Make a problem's table of variants from ranges.\n\nThe ranges are under `vary:` in problem.yaml. The old table is saved as variants.old-N.csv.\n\n\b\nproblembank vary my-work/01 --count 30"
  ru: "Составить таблицу вариантов задачи по диапазонам.\n\nДиапазоны задают в ключе `vary:` файла problem.yaml. Прежняя таблица сохраняется как variants.old-N.csv.\n\n\b\nproblembank vary my-work/01 --count 30"
  uk: "Скласти таблицю варіантів задачі за діапазонами.\n\nДіапазони задають у ключі `vary:` файлу problem.yaml. Попередня таблиця зберігається як variants.old-N.csv.\n\n\b\nproblembank vary my-work/01 --count 30"
vary_target:
  en: "A problem's id, its folder, or a folder of problems."
  ru: "Задача, её папка или папка с задачами."
  uk: "Задача, її папка або папка із задачами."
vary_count:
  en: "How many variants, with those that are kept. By default 100."
  ru: "Сколько нужно вариантов, считая сохраняемые. По умолчанию 100."
  uk: "Скільки потрібно варіантів, разом із тими, що зберігаються. Типово 100."
seed:
  en: "The same number gives the same variants; another gives new ones."
  ru: "С тем же числом получатся те же варианты, с другим — новые."
  uk: "З тим самим числом вийдуть ті самі варіанти, з іншим — нові."
new:
  en: "Start a problem and a work of your own.\n\nWrites a commented sample, or with --from a copy of a problem. Then --bank DIR makes them usable in every command.\n\n\b\nproblembank new my-work --from control-work/01"
  ru: "Начать собственную задачу и работу.\n\nЗаписывает образец с пояснениями, а с --from — копию задачи. Затем --bank DIR делает их доступными в любой команде.\n\n\b\nproblembank new my-work --from control-work/01"
  uk: "Почати власну задачу й роботу.\n\nЗаписує зразок із поясненнями, а з --from — копію задачі. Потім --bank DIR робить їх доступними в будь-якій команді.\n\n\b\nproblembank new my-work --from control-work/01"
new_folder:
  en: "The folder of your work; its name is the work's id."
  ru: "Папка вашей работы; её имя служит именем работы."
  uk: "Папка вашої роботи; її ім’я є ім’ям роботи."
from:
  en: "The problem to copy, such as control-work/01."
  ru: "Задача, которую нужно скопировать, например control-work/01."
  uk: "Задача, яку треба скопіювати, наприклад control-work/01."
