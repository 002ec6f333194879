# The command
serving:
  en: "The server is running at {address} (store: {store})."
  ru: "Сервер работает по адресу {address} (база: {store})."
  uk: "Сервер працює за адресою {address} (база: {store})."
set_first_password:
  en: "Open this link to choose your login and first password. It works once:"
  ru: "Откройте эту ссылку и задайте логин и первый пароль. Она действует один раз:"
  uk: "Відкрийте це посилання й задайте логін і перший пароль. Воно діє один раз:"
set_new_password:
  en: "Open this link to set a new password. It works once:"
  ru: "Откройте эту ссылку и задайте новый пароль. Она действует один раз:"
  uk: "Відкрийте це посилання й задайте новий пароль. Воно діє один раз:"
how_to_stop:
  en: "Keep this window open. Ctrl+C stops the server."
  ru: "Не закрывайте это окно. Ctrl+C останавливает сервер."
  uk: "Не закривайте це вікно. Ctrl+C зупиняє сервер."
not_encrypted:
  en: "other computers can reach the server without HTTPS, so passwords and links travel unencrypted"
  ru: "сервер доступен с других компьютеров без HTTPS: пароли и ссылки передаются открыто"
  uk: "сервер доступний з інших комп’ютерів без HTTPS: паролі й посилання передаються відкрито"
cannot_listen:
  en: "cannot listen on {host}:{port} ({cause}); if the port is taken, choose another with --port"
  ru: "не удалось занять {host}:{port} ({cause}); если порт занят, укажите другой в --port"
  uk: "не вдалося зайняти {host}:{port} ({cause}); якщо порт зайнятий, укажіть інший у --port"
bad_public_url:
  en: "--public-url takes an address without a path, such as https://tasks.example.edu"
  ru: "в --public-url нужен адрес без пути, например https://tasks.example.edu"
  uk: "у --public-url потрібна адреса без шляху, наприклад https://tasks.example.edu"
no_teacher:
  en: "there is no teacher “{login}”; the logins are {known}"
  ru: "преподавателя «{login}» нет; логины: {known}"
  uk: "викладача «{login}» немає; логіни: {known}"

# Every page
skip: {en: "Skip to the content", ru: "Перейти к содержимому", uk: "Перейти до вмісту"}
page_help: {en: "Help on this page", ru: "Справка по этой странице", uk: "Довідка про цю сторінку"}
menu: {en: "Sections", ru: "Разделы", uk: "Розділи"}
language: {en: "Language", ru: "Язык", uk: "Мова"}
classes: {en: "Classes", ru: "Группы", uk: "Групи"}
bank: {en: "Problem bank", ru: "Банк задач", uk: "Банк задач"}
teachers: {en: "Teachers", ru: "Преподаватели", uk: "Викладачі"}
save: {en: "Save", ru: "Сохранить", uk: "Зберегти"}
saved: {en: "Saved.", ru: "Сохранено.", uk: "Збережено."}
add: {en: "Add", ru: "Добавить", uk: "Додати"}
delete: {en: "Delete", ru: "Удалить", uk: "Видалити"}
undo: {en: "Undo", ru: "Отменить", uk: "Скасувати"}
warnings: {en: "Please note", ru: "Обратите внимание", uk: "Зверніть увагу"}
variant: {en: "Variant", ru: "Вариант", uk: "Варіант"}
variant_n: {en: "variant {n}", ru: "вариант {n}", uk: "варіант {n}"}
problem_n: {en: "Problem {n}", ru: "Задача {n}", uk: "Задача {n}"}
figure: {en: "Figure for the problem", ru: "Рисунок к задаче", uk: "Рисунок до задачі"}
diagram:
  en: "Diagram of the solution"
  ru: "Эпюра или схема решения"
  uk: "Епюра або схема розв’язку"
bad_number:
  en: "“{field}” needs a number from {low} to {high}"
  ru: "в поле «{field}» нужно число от {low} до {high}"
  uk: "у полі «{field}» потрібне число від {low} до {high}"
error: {en: "That did not work", ru: "Не получилось", uk: "Не вдалося"}
to_start: {en: "To the first page", ru: "На главную", uk: "На головну"}
error_400:
  en: "The request could not be understood. Go back, reload the page and try again."
  ru: "Запрос не удалось разобрать. Вернитесь, обновите страницу и повторите."
  uk: "Запит не вдалося розібрати. Поверніться, оновіть сторінку й повторіть."
error_403:
  en: "Only an administrator can do this."
  ru: "Это доступно только администратору."
  uk: "Це доступно лише адміністраторові."
error_404: {en: "There is no such page.", ru: "Такой страницы нет.", uk: "Такої сторінки немає."}
error_413:
  en: "That is too much to send at once. A teacher can upload up to {limit} MB at a time."
  ru: "Слишком много данных за один раз. Преподаватель может загрузить до {limit} МБ за раз."
  uk: "Забагато даних за один раз. Викладач може завантажити до {limit} МБ за раз."
error_500:
  en: "The server could not finish this. Go back and try again in a minute; answers sent twice count once."
  ru: "Сервер не смог выполнить запрос. Вернитесь и повторите через минуту: ответы, отправленные дважды, считаются один раз."
  uk: "Сервер не зміг виконати запит. Поверніться й повторіть за хвилину: відповіді, надіслані двічі, рахуються один раз."
error_form_expired:
  en: "The form is out of date, or cookies are off. Go back, reload the page and try again."
  ru: "Форма устарела или отключены cookie. Вернитесь, обновите страницу и повторите."
  uk: "Форма застаріла або вимкнено cookie. Поверніться, оновіть сторінку й повторіть."

# Accounts
logging_in: {en: "Teacher's login", ru: "Вход для преподавателя", uk: "Вхід для викладача"}
log_in: {en: "Log in", ru: "Войти", uk: "Увійти"}
log_out: {en: "Log out", ru: "Выйти", uk: "Вийти"}
login: {en: "Login", ru: "Логин", uk: "Логін"}
password: {en: "Password", ru: "Пароль", uk: "Пароль"}
current: {en: "Current password", ru: "Текущий пароль", uk: "Поточний пароль"}
new_password: {en: "New password", ru: "Новый пароль", uk: "Новий пароль"}
repeated: {en: "The password again", ru: "Пароль ещё раз", uk: "Пароль ще раз"}
password_hint:
  en: "At least {n} characters."
  ru: "Не короче {n} символов."
  uk: "Щонайменше {n} символів."
short_password:
  en: "the password needs at least {n} characters"
  ru: "пароль должен быть не короче {n} символов"
  uk: "пароль має містити щонайменше {n} символів"
passwords_differ:
  en: "the two passwords differ"
  ru: "пароли не совпадают"
  uk: "паролі не збігаються"
wrong_password:
  en: "wrong login or password"
  ru: "неверный логин или пароль"
  uk: "неправильний логін або пароль"
throttled:
  en: "too many wrong passwords; try again in {minutes} minutes"
  ru: "слишком много неверных паролей; повторите через {minutes} минут"
  uk: "забагато неправильних паролів; повторіть за {minutes} хвилин"
bad_login:
  en: "a login is one word of letters, digits and the signs . @ + - _"
  ru: "логин — одно слово из букв, цифр и знаков . @ + - _"
  uk: "логін — одне слово з літер, цифр і знаків . @ + - _"
login_taken:
  en: "the login “{login}” is taken"
  ru: "логин «{login}» уже занят"
  uk: "логін «{login}» уже зайнятий"
invitation_gone:
  en: "this link has been used or has expired; ask the administrator for a new one"
  ru: "эта ссылка уже использована или устарела; попросите у администратора новую"
  uk: "це посилання вже використане або застаріло; попросіть в адміністратора нове"
no_teachers_yet:
  en: "There are no teachers yet. To set the first password, open the link that is printed in the window where the server was started."
  ru: "Преподавателей пока нет. Чтобы задать первый пароль, откройте ссылку из окна, в котором запущен сервер."
  uk: "Викладачів поки немає. Щоб задати перший пароль, відкрийте посилання з вікна, у якому запущено сервер."
forgot_password:
  en: "Forgot the password? Ask the administrator for a link, or start the server with"
  ru: "Забыли пароль? Попросите ссылку у администратора или запустите сервер так:"
  uk: "Забули пароль? Попросіть посилання в адміністратора або запустіть сервер так:"
students_use_links:
  en: "Students need no login: open the personal link from your teacher, or the QR code on your sheet."
  ru: "Студентам вход не нужен: откройте личную ссылку от преподавателя или QR-код на листе задания."
  uk: "Студентам вхід не потрібен: відкрийте особисте посилання від викладача або QR-код на аркуші завдання."
welcome: {en: "Welcome", ru: "Добро пожаловать", uk: "Ласкаво просимо"}
welcome_first:
  en: "Choose a login and a password. As the first teacher, you can add the others later."
  ru: "Придумайте логин и пароль. Вы первый преподаватель и сможете потом добавить коллег."
  uk: "Придумайте логін і пароль. Ви перший викладач і зможете згодом додати колег."
welcome_invited:
  en: "Choose your password."
  ru: "Придумайте себе пароль."
  uk: "Придумайте собі пароль."
save_and_enter: {en: "Save and log in", ru: "Сохранить и войти", uk: "Зберегти й увійти"}
change_password: {en: "Change the password", ru: "Смена пароля", uk: "Зміна пароля"}
password_changed:
  en: "The password is changed, and other browsers are logged out."
  ru: "Пароль изменён; в других браузерах выполнен выход."
  uk: "Пароль змінено; в інших браузерах виконано вихід."
administrator: {en: "administrator", ru: "администратор", uk: "адміністратор"}
no_password: {en: "no password", ru: "пароль не задан", uk: "пароль не задано"}
password_link:
  en: "Link to set a password"
  ru: "Ссылка для нового пароля"
  uk: "Посилання для нового пароля"
lock_out: {en: "Lock out", ru: "Закрыть доступ", uk: "Закрити доступ"}
add_teacher: {en: "Add a teacher", ru: "Добавить преподавателя", uk: "Додати викладача"}
may_administer:
  en: "May add teachers and reset their passwords"
  ru: "Может добавлять преподавателей и сбрасывать их пароли"
  uk: "Може додавати викладачів і скидати їхні паролі"
pass_link_on:
  en: "Pass this link on to {login}. It sets the password once, within {days} days."
  ru: "Передайте эту ссылку преподавателю {login}. По ней можно один раз задать пароль в течение {days} дней."
  uk: "Передайте це посилання викладачеві {login}. За ним можна один раз задати пароль протягом {days} днів."

# The desk
issue_work: {en: "Issue a work", ru: "Выдать работу", uk: "Видати роботу"}
issue: {en: "Issue", ru: "Выдать", uk: "Видати"}
handed_in: {en: "Handed in", ru: "Сдали", uk: "Здали"}
until: {en: "until {time}", ru: "до {time}", uk: "до {time}"}
no_deadline: {en: "no deadline", ru: "без срока", uk: "без терміну"}
unnamed_group: {en: "Unnamed group", ru: "Группа без названия", uk: "Група без назви"}
unowned_groups:
  en: "Groups from the command line, which belong to no teacher:"
  ru: "Группы из командной строки, не закреплённые за преподавателем:"
  uk: "Групи з командного рядка, не закріплені за викладачем:"
adopt: {en: "Make them mine", ru: "Закрепить за мной", uk: "Закріпити за мною"}
demo_title: {en: "Try it on a demo class", ru: "Попробуйте на примере", uk: "Спробуйте на прикладі"}
demo_offer:
  en: "A made-up class has done the control work. See its marks, mistakes and statistics, and a student's page."
  ru: "Вымышленная группа выполнила контрольную работу. Посмотрите оценки, ошибки, статистику и страницу студента."
  uk: "Вигадана група виконала контрольну роботу. Перегляньте оцінки, помилки, статистику та сторінку студента."
open_demo: {en: "Open the demo class", ru: "Открыть демо-группу", uk: "Відкрити демо-групу"}
demo_group: {en: "Demo class", ru: "Демо-группа", uk: "Демо-група"}
demo_ready:
  en: "This class is made up. Open a student to see their steps, or follow a link on the “Links” tab to answer as a student. You can delete the class under “Terms”."
  ru: "Эта группа вымышлена. Откройте студента, чтобы увидеть его решение, или перейдите по ссылке на вкладке «Ссылки» и ответьте как студент. Удалить группу можно на вкладке «Правила сдачи»."
  uk: "Ця група вигадана. Відкрийте студента, щоб побачити його розв’язок, або перейдіть за посиланням на вкладці «Посилання» й дайте відповідь як студент. Видалити групу можна на вкладці «Правила здачі»."
own_class_title:
  en: "Start with your own class"
  ru: "Начните со своей группы"
  uk: "Почніть зі своєї групи"
own_class_offer:
  en: "Upload a class list. Each student gets a variant, a sheet and a personal link for their answers."
  ru: "Загрузите список группы. Каждый студент получит вариант, лист задания и личную ссылку для ответов."
  uk: "Завантажте список групи. Кожен студент отримає варіант, аркуш завдання й особисте посилання для відповідей."
bank_offer:
  en: "Statements, figures and the worked solution of every variant. Put a work of your own together."
  ru: "Условия, рисунки и решение каждого варианта. Составьте из них свою работу."
  uk: "Умови, рисунки й розв’язок кожного варіанта. Складіть із них власну роботу."
open_bank: {en: "Browse the problems", ru: "Смотреть задачи", uk: "Переглянути задачі"}
own_works: {en: "My works", ru: "Мои работы", uk: "Мої роботи"}

# The bank
search: {en: "Search", ru: "Найти", uk: "Знайти"}
search_hint:
  en: "A word or a number: bolt, worm, 2.3"
  ru: "Слово или номер: болт, червячная, 2.3"
  uk: "Слово або номер: болт, черв’ячна, 2.3"
collection: {en: "Collection", ru: "Сборник", uk: "Збірник"}
whole_bank: {en: "All collections", ru: "Все сборники", uk: "Усі збірники"}
choose: {en: "Choose", ru: "Выбрать", uk: "Вибрати"}
chosen: {en: "Chosen: {n}", ru: "Выбрано: {n}", uk: "Вибрано: {n}"}
found: {en: "Problems found: {n}", ru: "Найдено задач: {n}", uk: "Знайдено задач: {n}"}
nothing_found:
  en: "Nothing was found. Try fewer or shorter words."
  ru: "Ничего не найдено. Попробуйте меньше слов или только их начало."
  uk: "Нічого не знайдено. Спробуйте менше слів або лише їх початок."
tick_problems:
  en: "Tick the problems that you need."
  ru: "Отметьте нужные задачи."
  uk: "Позначте потрібні задачі."
compose: {en: "Make a work", ru: "Составить работу", uk: "Скласти роботу"}
no_problems_chosen:
  en: "tick at least one problem"
  ru: "отметьте хотя бы одну задачу"
  uk: "позначте хоча б одну задачу"
show: {en: "Show", ru: "Показать", uk: "Показати"}
statement: {en: "Statement", ru: "Условие", uk: "Умова"}
solution: {en: "Worked solution", ru: "Решение", uk: "Розв’язок"}
asked_steps:
  en: "A blue bar marks the steps that a student answers."
  ru: "Синей чертой отмечены шаги, на которые отвечает студент."
  uk: "Синьою рискою позначено кроки, на які відповідає студент."
departures:
  en: "Departures from the guide"
  ru: "Отличия от методички"
  uk: "Відмінності від методички"
new_work: {en: "A new work", ru: "Новая работа", uk: "Нова робота"}
title: {en: "Title", ru: "Название", uk: "Назва"}
pass_mark: {en: "Pass mark, %", ru: "Порог зачёта, %", uk: "Поріг заліку, %"}
problems_in_order: {en: "Problems, in order", ru: "Порядок задач", uk: "Порядок задач"}
place: {en: "Place of", ru: "Место задачи", uk: "Місце задачі"}
save_work: {en: "Save and issue", ru: "Сохранить и выдать", uk: "Зберегти й видати"}
change_choice: {en: "Change the choice", ru: "Изменить выбор", uk: "Змінити вибір"}

# Issuing
work: {en: "The work", ru: "Работа", uk: "Робота"}
compose_own:
  en: "Put your own together from the bank"
  ru: "Составить свою из задач банка"
  uk: "Скласти власну із задач банку"
class_list: {en: "The class list", ru: "Список группы", uk: "Список групи"}
file: {en: "File", ru: "Файл", uk: "Файл"}
group_hint:
  en: "May be left empty if the list names it."
  ru: "Можно не заполнять, если указана в списке."
  uk: "Можна не заповнювати, якщо вказана у списку."
term: {en: "Term", ru: "Семестр", uk: "Семестр"}
term_hint:
  en: "Optional; tells apart groups of one name."
  ru: "Необязательно; различает одноимённые группы."
  uk: "Необов’язково; розрізняє однойменні групи."
or_stored_group:
  en: "Or, without a file, a group that you have"
  ru: "Или, без файла, уже загруженная группа"
  uk: "Або, без файлу, вже завантажена група"
no_class_chosen:
  en: "choose a file with the class list, or a group"
  ru: "выберите файл со списком или группу"
  uk: "виберіть файл зі списком або групу"
next: {en: "Next", ru: "Далее", uk: "Далі"}
check_list:
  en: "Check how the list was read"
  ru: "Проверьте, как прочитан список"
  uk: "Перевірте, як прочитано список"
students_read: {en: "Students: {n}", ru: "Студентов: {n}", uk: "Студентів: {n}"}
read_otherwise: {en: "Read it differently", ru: "Прочитать иначе", uk: "Прочитати інакше"}
columns_hint:
  en: "Name a column by its heading or its letter. Empty fields are found automatically."
  ru: "Укажите столбец по заголовку или букве. Для пустых полей он определяется сам."
  uk: "Укажіть стовпець за заголовком або літерою. Для порожніх полів він визначається сам."
role_name: {en: "Student", ru: "Студент", uk: "Студент"}
role_surname: {en: "Surname", ru: "Фамилия", uk: "Прізвище"}
role_first_name: {en: "First name", ru: "Имя", uk: "Ім’я"}
role_patronymic: {en: "Patronymic", ru: "Отчество", uk: "По батькові"}
role_record_book: {en: "Record book", ru: "Зачётная книжка", uk: "Залікова книжка"}
role_group: {en: "Group", ru: "Группа", uk: "Група"}
role_email: {en: "Email", ru: "Эл. почта", uk: "Ел. пошта"}
role_problem: {en: "Problem", ru: "Задача", uk: "Задача"}
role_quantity: {en: "Quantity", ru: "Величина", uk: "Величина"}
role_answer: {en: "Answer", ru: "Ответ", uk: "Відповідь"}
encoding: {en: "Encoding", ru: "Кодировка", uk: "Кодування"}
automatic: {en: "automatic", ru: "автоматически", uk: "автоматично"}
rule: {en: "Variant rule", ru: "Правило выбора варианта", uk: "Правило вибору варіанта"}
rule_hint:
  en: "Empty: the work's own. last_two, last_three and last_digit take the end of the record-book number, list_place the place in the list, remainder:30 a remainder, pattern:*##/* two digits before a slash."
  ru: "Пусто — как задано в работе. last_two, last_three и last_digit — две, три или одна последняя цифра зачётки, list_place — место в списке, remainder:30 — остаток от деления, pattern:*##/* — две цифры перед косой чертой."
  uk: "Порожньо — як задано в роботі. last_two, last_three і last_digit — дві, три або одна остання цифра заліковки, list_place — місце у списку, remainder:30 — остача від ділення, pattern:*##/* — дві цифри перед скісною рискою."
read_again: {en: "Read again", ru: "Прочитать заново", uk: "Прочитати знову"}
has_work_already:
  en: "A group in this list has the work already. New students are added to it; its variants, marks and terms stay as they are."
  ru: "У группы из этого списка работа уже есть. Новые студенты добавятся, а варианты, оценки и условия останутся прежними."
  uk: "Група з цього списку вже має роботу. Нові студенти додадуться, а варіанти, оцінки й умови залишаться без змін."
skip_bad_rows:
  en: "Go on without the rows that could not be read ({n})"
  ru: "Продолжить без строк, которые не удалось прочитать ({n})"
  uk: "Продовжити без рядків, які не вдалося прочитати ({n})"
rows_refused:
  en: "some rows could not be read; correct the file, or agree below to go on without them"
  ru: "некоторые строки не прочитаны; исправьте файл или согласитесь внизу продолжить без них"
  uk: "деякі рядки не прочитано; виправте файл або погодьтеся внизу продовжити без них"
issued:
  en: "The work is issued. Students: {n}."
  ru: "Работа выдана. Студентов: {n}."
  uk: "Роботу видано. Студентів: {n}."
work_language: {en: "Language of the sheets", ru: "Язык заданий", uk: "Мова завдань"}
terms: {en: "Terms", ru: "Правила сдачи", uk: "Правила здачі"}
deadline: {en: "Deadline", ru: "Срок сдачи", uk: "Термін здачі"}
deadline_hint:
  en: "Empty: none. The server's time is {now}."
  ru: "Пусто — без срока. На сервере сейчас {now}."
  uk: "Порожньо — без терміну. На сервері зараз {now}."
bad_time:
  en: "the field “{field}” needs a date and a time"
  ru: "в поле «{field}» нужны дата и время"
  uk: "у полі «{field}» потрібні дата й час"
attempt_limit:
  en: "Attempts per problem or stage"
  ru: "Попыток на задачу или этап"
  uk: "Спроб на задачу або етап"
attempt_limit_hint:
  en: "Empty: no limit."
  ru: "Пусто — без ограничения."
  uk: "Порожньо — без обмеження."
counting: {en: "Which result counts", ru: "Результат в зачёт", uk: "Результат у залік"}
counting_last: {en: "the latest", ru: "последний", uk: "останній"}
counting_best: {en: "the best", ru: "лучший", uk: "найкращий"}
counting_first: {en: "the first", ru: "первый", uk: "перший"}
feedback:
  en: "After handing in, a student sees"
  ru: "После сдачи студент видит"
  uk: "Після здачі студент бачить"
feedback_none:
  en: "only that the answers have arrived"
  ru: "только то, что ответы приняты"
  uk: "лише те, що відповіді прийнято"
feedback_score:
  en: "the score"
  ru: "балл за работу и за каждую задачу"
  uk: "бал за роботу й за кожну задачу"
feedback_marks:
  en: "the score, and which answers are wrong and why"
  ru: "балл, а также какие ответы неверны и почему"
  uk: "бал, а також які відповіді неправильні й чому"
feedback_solution:
  en: "all that, and the right values and solutions after the deadline (without one, after the last attempt)"
  ru: "всё это, а после срока сдачи — верные значения и решения (если срока нет — после последней попытки)"
  uk: "усе це, а після терміну здачі — правильні значення й розв’язки (якщо терміну немає — після останньої спроби)"

# A class
marks: {en: "Marks", ru: "Оценки", uk: "Оцінки"}
statistics: {en: "Statistics", ru: "Статистика", uk: "Статистика"}
links: {en: "Links", ru: "Ссылки", uk: "Посилання"}
files: {en: "Downloads", ru: "Документы", uk: "Документи"}
upload: {en: "Upload answers", ru: "Загрузка ответов", uk: "Завантаження відповідей"}
passed_count: {en: "Passed", ru: "Зачтено", uk: "Зараховано"}
download_gradebook:
  en: "Download the gradebook"
  ru: "Скачать журнал баллов"
  uk: "Завантажити журнал балів"
total: {en: "Score", ru: "Балл", uk: "Бал"}
outcome: {en: "Result", ru: "Результат", uk: "Результат"}
last_hand_in: {en: "Last handed in", ru: "Последняя сдача", uk: "Остання здача"}
not_handed_in: {en: "nothing yet", ru: "ответов нет", uk: "відповідей немає"}
flagged: {en: "other variant?", ru: "чужой вариант?", uk: "чужий варіант?"}
no_marks:
  en: "nobody has handed in yet, so this file would be empty"
  ru: "пока никто не сдал работу, и этот файл был бы пуст"
  uk: "поки ніхто не здав роботу, і цей файл був би порожній"
no_marks_yet:
  en: "Statistics will appear with the first answers."
  ru: "Статистика появится с первыми ответами."
  uk: "Статистика з’явиться з першими відповідями."
mean: {en: "Mean score", ru: "Средний балл", uk: "Середній бал"}
median: {en: "Median", ru: "Медиана", uk: "Медіана"}
suspects:
  en: "Most answers to these steps are wrong: check the key, or go over the topic again"
  ru: "На этих шагах большинство ответов неверны: проверьте ключ или разберите тему ещё раз"
  uk: "На цих кроках більшість відповідей неправильні: перевірте ключ або розберіть тему ще раз"
spread: {en: "Students by score", ru: "Распределение баллов", uk: "Розподіл балів"}
common_mistakes: {en: "Commonest mistakes", ru: "Частые ошибки", uk: "Часті помилки"}
mostly_at: {en: "Most often:", ru: "Чаще всего:", uk: "Найчастіше:"}
no_mistakes: {en: "There are no mistakes.", ru: "Ошибок нет.", uk: "Помилок немає."}
steps_success:
  en: "Success by problem and step"
  ru: "Успешность по задачам и шагам"
  uk: "Успішність за задачами й кроками"
students_n: {en: "students: {n}", ru: "студентов: {n}", uk: "студентів: {n}"}
link: {en: "Personal link", ru: "Личная ссылка", uk: "Особисте посилання"}
links_about:
  en: "Send each student their own link only: whoever has it can answer in their name. To revoke or replace a link, open the student."
  ru: "Отправьте каждому студенту только его ссылку: по ней можно отвечать от его имени. Чтобы отозвать или заменить ссылку, откройте студента."
  uk: "Надішліть кожному студентові лише його посилання: за ним можна відповідати від його імені. Щоб відкликати або замінити посилання, відкрийте студента."
revoked: {en: "revoked", ru: "отозвана", uk: "відкликано"}
sheets_have_codes:
  en: "Each sheet carries the student's personal link as a QR code."
  ru: "На каждом листе задания есть QR-код с личной ссылкой студента."
  uk: "На кожному аркуші завдання є QR-код з особистим посиланням студента."
sheets_lack_codes:
  en: "Sheets get QR codes once the server has a public address."
  ru: "QR-коды появятся на листах, когда у сервера будет публичный адрес."
  uk: "QR-коди з’являться на аркушах, коли сервер матиме публічну адресу."
students_links: {en: "The students' links", ru: "Ссылки студентов", uk: "Посилання студентів"}
to_hand_out: {en: "For students", ru: "Студентам", uk: "Студентам"}
for_teacher: {en: "For you", ru: "Преподавателю", uk: "Викладачеві"}
get_sheets: {en: "Sheets", ru: "Листы заданий", uk: "Аркуші завдань"}
about_sheets:
  en: "One file to print, or a ZIP with a PDF for each"
  ru: "Один файл для печати или ZIP с PDF для каждого"
  uk: "Один файл для друку або ZIP із PDF для кожного"
get_forms: {en: "Answer forms", ru: "Бланки ответов", uk: "Бланки відповідей"}
about_forms:
  en: "An Excel file for each, to fill in and send back"
  ru: "Файл Excel для каждого: заполнить и прислать"
  uk: "Файл Excel для кожного: заповнити й надіслати"
get_feedback: {en: "Marked work", ru: "Разбор ошибок", uk: "Розбір помилок"}
about_feedback:
  en: "A PDF for each, without the right values"
  ru: "PDF для каждого, без верных значений"
  uk: "PDF для кожного, без правильних значень"
get_quizzes: {en: "Ready quizzes", ru: "Готовые тесты", uk: "Готові тести"}
about_quizzes:
  en: "A backup to restore in your course"
  ru: "Резервная копия для восстановления в курсе"
  uk: "Резервна копія для відновлення в курсі"
get_questions: {en: "Questions", ru: "Вопросы", uk: "Питання"}
about_questions:
  en: "This class's variants, for the question bank"
  ru: "Варианты этой группы для банка вопросов"
  uk: "Варіанти цієї групи для банку питань"
get_key: {en: "Key", ru: "Ключ", uk: "Ключ"}
about_key:
  en: "The worked solutions of this class's variants"
  ru: "Решения всех вариантов группы"
  uk: "Розв’язки всіх варіантів групи"
get_variants: {en: "Data and answers", ru: "Данные и ответы", uk: "Дані й відповіді"}
about_variants:
  en: "The variants as a table"
  ru: "Варианты в виде таблицы"
  uk: "Варіанти у вигляді таблиці"
get_gradebook: {en: "Gradebook", ru: "Журнал баллов", uk: "Журнал балів"}
about_gradebook:
  en: "Each student's score by problem"
  ru: "Баллы каждого студента по задачам"
  uk: "Бали кожного студента за задачами"
get_report: {en: "Class report", ru: "Отчёт по группе", uk: "Звіт щодо групи"}
about_report:
  en: "The statistics with plots, to keep or print"
  ru: "Статистика с графиками для хранения и печати"
  uk: "Статистика з графіками для зберігання й друку"
upload_about:
  en: "Scans or photos of answer pages, filled answer forms, a table of answers, or the Responses download of a Moodle quiz. Files are taken whatever the deadline and the attempts, with the late penalty where a row has its time. A file uploaded twice counts once."
  ru: "Сканы или фотографии бланков ответов, заполненные файлы бланков, таблица ответов или выгрузка «Ответы» из теста Moodle. Файлы принимаются независимо от срока и числа попыток; штраф за опоздание снимается, если в строке есть время сдачи. Повторно загруженный файл не засчитывается дважды."
  uk: "Скани чи фотографії бланків відповідей, заповнені файли бланків, таблиця відповідей або вивантаження «Відповіді» з тесту Moodle. Файли приймаються незалежно від терміну й кількості спроб; штраф за запізнення знімається, якщо в рядку є час здачі. Повторно завантажений файл не зараховується двічі."
answer_files:
  en: "Files, one or several"
  ru: "Файлы, один или несколько"
  uk: "Файли, один або кілька"
add_strangers:
  en: "Add students who are not in the class list"
  ru: "Добавлять студентов, которых нет в списке группы"
  uk: "Додавати студентів, яких немає у списку групи"
stranger:
  en: "this number is not in the class list"
  ru: "этого номера нет в списке группы"
  uk: "цього номера немає у списку групи"
upload_and_mark:
  en: "Upload and mark"
  ru: "Загрузить и проверить"
  uk: "Завантажити й перевірити"
marked:
  en: "Students marked: {n}; with new answers: {new}."
  ru: "Проверено студентов: {n}, из них с новыми ответами: {new}."
  uk: "Перевірено студентів: {n}, із них з новими відповідями: {new}."
see_marks: {en: "See the marks", ru: "К оценкам", uk: "До оцінок"}
add_students: {en: "Add students", ru: "Добавить студентов", uk: "Додати студентів"}
regrade: {en: "Mark again", ru: "Перепроверить", uk: "Перевірити знову"}
regrade_about:
  en: "Stored answers are marked by the problems as they are now. Your own marks stay. These results would change:"
  ru: "Сохранённые ответы проверяются по нынешним версиям задач. Оценки, выставленные вами, сохраняются. Изменятся такие результаты:"
  uk: "Збережені відповіді перевіряються за теперішніми версіями задач. Оцінки, виставлені вами, зберігаються. Зміняться такі результати:"
see_changes:
  en: "See what would change"
  ru: "Посмотреть, что изменится"
  uk: "Переглянути, що зміниться"
no_changes: {en: "None.", ru: "Изменений нет.", uk: "Змін немає."}
apply: {en: "Apply", ru: "Применить", uk: "Застосувати"}
regraded:
  en: "The answers are marked again. Results changed: {n}."
  ru: "Ответы перепроверены. Изменилось результатов: {n}."
  uk: "Відповіді перевірено знову. Змінилося результатів: {n}."
delete_class:
  en: "Delete this work of the group"
  ru: "Удалить эту работу группы"
  uk: "Видалити цю роботу групи"
delete_class_sure:
  en: "I understand that all its answers, marks and links will be lost for good"
  ru: "Я понимаю, что все её ответы, оценки и ссылки пропадут безвозвратно"
  uk: "Я розумію, що всі її відповіді, оцінки й посилання зникнуть безповоротно"
class_deleted: {en: "Deleted.", ru: "Удалено.", uk: "Видалено."}

# One student, for the teacher
previous: {en: "Previous", ru: "Предыдущий", uk: "Попередній"}
following: {en: "Next", ru: "Следующий", uk: "Наступний"}
hand_ins: {en: "Hand-ins", ru: "Сдачи", uk: "Здачі"}
hand_in_n: {en: "Hand-in {n}", ru: "Сдача {n}", uk: "Здача {n}"}
counts: {en: "counts", ru: "в зачёт", uk: "у залік"}
from_browser: {en: "by link", ru: "по ссылке", uk: "за посиланням"}
students_answer: {en: "Student's answer", ru: "Ответ студента", uk: "Відповідь студента"}
expected: {en: "Right value", ru: "Верное значение", uk: "Правильне значення"}
from_own:
  en: "from their own numbers: {value}"
  ru: "по числам студента: {value}"
  uk: "за числами студента: {value}"
mark: {en: "Mark", ru: "Оценка", uk: "Оцінка"}
override: {en: "Change the mark", ru: "Изменить оценку", uk: "Змінити оцінку"}
credit: {en: "Credit, %", ru: "Зачесть, %", uk: "Зарахувати, %"}
comment: {en: "Reason", ru: "Причина", uk: "Причина"}
set_by_teacher: {en: "teacher's mark", ru: "оценка преподавателя", uk: "оцінка викладача"}
excuse: {en: "Set the suspicion aside", ru: "Снять подозрение", uk: "Зняти підозру"}
excused:
  en: "The suspicion of another variant is set aside: {comment}"
  ru: "Подозрение в чужом варианте снято: {comment}"
  uk: "Підозру в чужому варіанті знято: {comment}"
renew_link: {en: "Make a new link", ru: "Создать новую ссылку", uk: "Створити нове посилання"}
renew_hint:
  en: "The old link and its QR code stop working. Answers and drafts stay."
  ru: "Прежняя ссылка и её QR-код перестанут работать. Ответы и черновик сохранятся."
  uk: "Попереднє посилання та його QR-код перестануть працювати. Відповіді й чернетка збережуться."
revoke: {en: "Revoke", ru: "Отозвать", uk: "Відкликати"}
extension: {en: "Extension", ru: "Продление", uk: "Продовження терміну"}
extend_until: {en: "Extend the deadline to", ru: "Продлить срок до", uk: "Подовжити термін до"}
extra_attempts: {en: "Extra attempts", ru: "Дополнительные попытки", uk: "Додаткові спроби"}

# The student's page
no_such_link:
  en: "this link does not work: it is mistyped or has been revoked. Ask your teacher for a new one"
  ru: "эта ссылка не работает: в ней опечатка или она отозвана. Попросите у преподавателя новую"
  uk: "це посилання не працює: у ньому помилка або його відкликано. Попросіть у викладача нове"
read_as: {en: "Read as:", ru: "Прочитано:", uk: "Прочитано:"}
how_to_type:
  en: "A number alone is taken in the unit beside its box; you may type another unit after it. You can hand in part by part; an empty part uses no attempt."
  ru: "Число без единицы берётся в той, что указана рядом с полем; можно дописать и другую. Сдавать можно по частям: на пустую задачу или этап попытка не тратится."
  uk: "Число без одиниці береться в тій, що вказана біля поля; можна дописати й іншу. Здавати можна частинами: на порожню задачу або етап спроба не витрачається."
choose_yourself:
  en: "make this choice yourself"
  ru: "сделайте этот выбор сами"
  uk: "зробіть цей вибір самі"
unreadable_entries:
  en: "some entries cannot be read ({n})"
  ru: "некоторые ответы не удалось прочитать ({n})"
  uk: "деякі відповіді не вдалося прочитати ({n})"
boxes_empty:
  en: "some boxes are empty ({n})"
  ru: "остались пустые поля ({n})"
  uk: "залишилися порожні поля ({n})"
nothing_spent:
  en: "Nothing was handed in and no attempt was used. Your draft is saved."
  ru: "Ответы не сданы, попытка не потрачена. Черновик сохранён."
  uk: "Відповіді не здано, спробу не витрачено. Чернетку збережено."
hand_in_anyway: {en: "Hand in anyway", ru: "Всё равно сдать", uk: "Усе одно здати"}
received:
  en: "Your answers have arrived: hand-in {n}, {time}."
  ru: "Ответы приняты: сдача {n}, {time}."
  uk: "Відповіді прийнято: здача {n}, {time}."
draft_saved: {en: "Draft saved", ru: "Черновик сохранён", uk: "Чернетку збережено"}
draft_saved_long:
  en: "The draft is saved, but not handed in. Under each box you can see how it was read."
  ru: "Черновик сохранён, но не сдан. Под каждым полем показано, как оно прочитано."
  uk: "Чернетку збережено, але не здано. Під кожним полем показано, як його прочитано."
draft_unsaved:
  en: "No connection: the draft is not saved"
  ru: "Нет связи: черновик не сохранён"
  uk: "Немає зв’язку: чернетку не збережено"
save_draft: {en: "Save the draft", ru: "Сохранить черновик", uk: "Зберегти чернетку"}
hand_in_all: {en: "Hand in all drafts", ru: "Сдать все черновики", uk: "Здати всі чернетки"}
hand_in_problem: {en: "Hand in the problem", ru: "Сдать задачу", uk: "Здати задачу"}
hand_in_stage: {en: "Hand in this stage", ru: "Сдать этот этап", uk: "Здати цей етап"}
sent_at: {en: "Handed in {time}.", ru: "Сдано {time}.", uk: "Здано {time}."}
attempts_left:
  en: "Attempts left: {n}."
  ru: "Осталось попыток: {n}."
  uk: "Залишилося спроб: {n}."
you_sent: {en: "You handed in: {text}.", ru: "Сдано: {text}.", uk: "Здано: {text}."}
is_over: {en: "over", ru: "истёк", uk: "минув"}
unlimited: {en: "no limit", ru: "без ограничения", uk: "без обмеження"}
pass_mark_short: {en: "Pass mark", ru: "Порог зачёта", uk: "Поріг заліку"}
your_score: {en: "Your score", ru: "Ваш балл", uk: "Ваш бал"}
is_sent: {en: "handed in", ru: "отправлена", uk: "надіслана"}
is_not_sent: {en: "to do", ru: "нет ответов", uk: "без відповідей"}
has_draft: {en: "draft", ru: "черновик", uk: "чернетка"}
stages_sent: {en: "stages: {n} of {of}", ru: "этапов: {n} из {of}", uk: "етапів: {n} із {of}"}
reference_tables: {en: "Reference tables", ru: "Справочные таблицы", uk: "Довідкові таблиці"}
to_problems: {en: "Back to the problem", ru: "К задаче", uk: "До задачі"}
