lti_tab: {en: "Moodle", ru: "Moodle", uk: "Moodle"}
lti_course: {en: "Course", ru: "Курс", uk: "Курс"}
lti_not_open: {en: "Not open", ru: "Доступа нет", uk: "Доступу немає"}
lti_you_wait: {en: "Waiting for the teacher", ru: "Ждём преподавателя", uk: "Чекаємо на викладача"}

# Connecting a site
lti_title: {en: "Connecting Moodle", ru: "Подключение Moodle", uk: "Підключення Moodle"}
lti_about:
  en: "A work becomes one activity in your course. Each student opens their own variant there, and the marks go to the gradebook by themselves."
  ru: "Работа становится одним заданием в вашем курсе. Каждый студент открывает в нём свой вариант, а оценки сами попадают в журнал."
  uk: "Робота стає одним завданням у вашому курсі. Кожен студент відкриває в ньому свій варіант, а оцінки самі потрапляють до журналу."
lti_needs_address:
  en: "Moodle will remember this server's address, so set it first."
  ru: "Moodle запомнит адрес этого сервера, поэтому сначала задайте его."
  uk: "Moodle запам’ятає адресу цього сервера, тому спершу задайте її."
lti_set_address: {en: "Set the address", ru: "Задать адрес", uk: "Задати адресу"}
lti_approved: {en: "Approved sites", ru: "Разрешённые сайты", uk: "Дозволені сайти"}
lti_none_approved: {en: "None yet.", ru: "Пока ни одного.", uk: "Поки жодного."}
lti_ask_administrator:
  en: "None yet. Ask the administrator of problembank to approve your Moodle."
  ru: "Пока ни одного. Попросите администратора problembank разрешить ваш Moodle."
  uk: "Поки жодного. Попросіть адміністратора problembank дозволити ваш Moodle."
lti_issuer: {en: "Moodle's address", ru: "Адрес Moodle", uk: "Адреса Moodle"}
lti_issuer_hint:
  en: "That of its front page. The site will vouch for who its students and teachers are."
  ru: "Адрес его главной страницы. Этому сайту вы доверяете подтверждать личность студентов и преподавателей."
  uk: "Адреса його головної сторінки. Цьому сайту ви довіряєте підтверджувати особу студентів і викладачів."
lti_approve: {en: "Approve", ru: "Разрешить", uk: "Дозволити"}
lti_suspend: {en: "Suspend", ru: "Приостановить", uk: "Призупинити"}
lti_suspended: {en: "suspended", ru: "приостановлен", uk: "призупинено"}
lti_unencrypted: {en: "not encrypted", ru: "без шифрования", uk: "без шифрування"}
lti_for_site: {en: "For the whole site", ru: "Для всего сайта", uk: "Для всього сайту"}
lti_for_site_about:
  en: "Moodle's administrator opens Site administration › Plugins › External tool › Manage tools, pastes this address, and presses “Add LTI Advantage” and then “Activate”. In the tool's settings, “Show in activity chooser” offers it to all courses."
  ru: "Администратор Moodle открывает «Администрирование › Плагины › Внешний инструмент › Управление инструментами», вставляет этот адрес, нажимает «Добавить LTI Advantage», а затем «Активировать». Чтобы инструмент появился во всех курсах, в его настройках выбирают «Показать в выборе элемента»."
  uk: "Адміністратор Moodle відкриває в адмініструванні сайту сторінку керування зовнішніми засобами, вставляє цю адресу, додає засіб LTI Advantage й активує його. Щоб він з’явився в усіх курсах, у його налаштуваннях вмикають показ під час вибору діяльності."
lti_by_hand:
  en: "For your own course, without Moodle's administrator"
  ru: "Для своего курса, без администратора Moodle"
  uk: "Для свого курсу, без адміністратора Moodle"
lti_by_hand_about:
  en: "In the course, open More › LTI External tools › Add tool. Choose the version LTI 1.3, and fill in:"
  ru: "В курсе откройте «Дополнительно › Внешние инструменты LTI › Добавить инструмент». Выберите версию LTI 1.3 и заполните:"
  uk: "У курсі відкрийте в меню «Більше» зовнішні засоби LTI й додайте засіб. Виберіть версію LTI 1.3 і заповніть:"
lti_tool_url: {en: "Tool URL", ru: "Базовый URL-адрес инструмента", uk: "URL-адреса засобу"}
lti_keyset: {en: "Public keyset", ru: "Открытый набор ключей", uk: "Набір відкритих ключів"}
lti_initiate: {en: "Initiate login URL", ru: "URL-адрес инициирования входа", uk: "URL-адреса ініціювання входу"}
lti_redirection: {en: "Redirection URI(s)", ru: "URI перенаправления", uk: "URI переспрямування"}
lti_by_hand_services:
  en: "Tick “Supports Deep Linking”. Under “Services”, turn on grade sync and the names and roles. Under “Privacy”, always share the name and accept grades."
  ru: "Отметьте «Поддерживает глубокие ссылки». В разделе «Службы» включите синхронизацию оценок и предоставление имён и ролей. В разделе «Секретность» выберите «Всегда» для полного имени и для приёма оценок."
  uk: "Позначте підтримку Deep Linking. У розділі служб увімкніть синхронізацію оцінок і передавання імен та ролей. У розділі приватності виберіть «Завжди» для імені користувача та для приймання оцінок."
lti_public_key:
  en: "If Moodle cannot reach this server"
  ru: "Если Moodle не может обратиться к этому серверу"
  uk: "Якщо Moodle не може звернутися до цього сервера"
lti_public_key_about:
  en: "Choose the key type “RSA key”, and paste this"
  ru: "Выберите тип открытого ключа «Ключ RSA» и вставьте этот текст"
  uk: "Виберіть тип ключа RSA і вставте цей текст"
lti_then_client:
  en: "Save the tool and open its settings again: they now show its client ID."
  ru: "Сохраните инструмент и снова откройте его настройки: теперь в них виден ID клиента."
  uk: "Збережіть засіб і знову відкрийте його налаштування: тепер у них видно ID клієнта."
lti_client_id: {en: "Client ID", ru: "ID клиента", uk: "ID клієнта"}
lti_deployment: {en: "Deployment ID", ru: "ID размещения", uk: "ID розгортання"}
lti_deployment_hint:
  en: "If left empty, it is taken from a teacher's first entry."
  ru: "Можно не заполнять: он определится при первом входе преподавателя."
  uk: "Можна не заповнювати: він визначиться під час першого входу викладача."
lti_not_moodle: {en: "The site is not a Moodle", ru: "Сайт работает не на Moodle", uk: "Сайт працює не на Moodle"}
lti_login_url: {en: "Authentication request URL", ru: "Адрес запроса аутентификации", uk: "Адреса запиту автентифікації"}
lti_token_url: {en: "Access token URL", ru: "Адрес токена доступа", uk: "Адреса токена доступу"}
lti_keys_url: {en: "The site's public keyset URL", ru: "Адрес открытых ключей сайта", uk: "Адреса відкритих ключів сайту"}
lti_tools: {en: "Registered tools", ru: "Зарегистрированные инструменты", uk: "Зареєстровані засоби"}
lti_unconfirmed: {en: "waits for the administrator", ru: "ждёт администратора", uk: "чекає на адміністратора"}
lti_confirm_addresses: {en: "These are the site's own addresses", ru: "Это адреса самого сайта", uk: "Це адреси самого сайту"}
lti_delete_sure:
  en: "Its activities stop working. Groups and marks stay."
  ru: "Его задания перестанут работать. Группы и оценки останутся."
  uk: "Його завдання перестануть працювати. Групи й оцінки залишаться."
lti_ties: {en: "Moodle accounts that enter as you", ru: "Учётные записи Moodle, которые входят от вашего имени", uk: "Облікові записи Moodle, які входять від вашого імені"}
lti_untie: {en: "Untie", ru: "Отвязать", uk: "Відв’язати"}
lti_registered: {en: "The tool is registered", ru: "Инструмент зарегистрирован", uk: "Засіб зареєстровано"}
lti_activate:
  en: "Close this window, and activate the tool in Moodle's list."
  ru: "Закройте это окно и активируйте инструмент в списке Moodle."
  uk: "Закрийте це вікно й активуйте засіб у списку Moodle."
lti_confirm_first:
  en: "The administrator of problembank still has to confirm the site's addresses, on the page “Moodle”."
  ru: "Администратору problembank осталось подтвердить адреса сайта на странице «Moodle»."
  uk: "Адміністраторові problembank залишилося підтвердити адреси сайту на сторінці «Moodle»."

# From a course
lti_tie: {en: "Log in to problembank once", ru: "Войдите в problembank один раз", uk: "Увійдіть у problembank один раз"}
lti_tie_about:
  en: "From then on, the account “{name}” on {issuer} opens its courses' groups as you, with no password. Go on only if that account is yours."
  ru: "После этого учётная запись «{name}» на {issuer} будет открывать группы своих курсов от вашего имени без пароля. Продолжайте, только если она ваша."
  uk: "Після цього обліковий запис «{name}» на {issuer} відкриватиме групи своїх курсів від вашого імені без пароля. Продовжуйте, лише якщо він ваш."
lti_no_account:
  en: "This is your problembank password, not Moodle's. If you have none, ask the administrator of problembank to add you."
  ru: "Нужен пароль от problembank, а не от Moodle. Если его нет, попросите администратора problembank добавить вас."
  uk: "Потрібен пароль від problembank, а не від Moodle. Якщо його немає, попросіть адміністратора problembank додати вас."
lti_which_group: {en: "Which group is this course?", ru: "Какая группа учится в этом курсе?", uk: "Яка група навчається в цьому курсі?"}
lti_new_group_about:
  en: "A new group takes its students from the course."
  ru: "В новую группу студенты попадут из курса."
  uk: "До нової групи студенти потраплять із курсу."
lti_stored_group_about:
  en: "Its students keep their variants and marks. You will confirm who is who."
  ru: "У её студентов останутся их варианты и оценки. Кто есть кто, вы подтвердите сами."
  uk: "У її студентів залишаться їхні варіанти й оцінки. Хто є хто, ви підтвердите самі."
lti_take_group: {en: "Take this group", ru: "Взять эту группу", uk: "Взяти цю групу"}
lti_which_work: {en: "Choose a work", ru: "Выбор работы", uk: "Вибір роботи"}
lti_students_n: {en: "students: {n}", ru: "студентов: {n}", uk: "студентів: {n}"}
lti_students_later:
  en: "the students will come from the course when you open the activity"
  ru: "студенты появятся из курса, когда вы откроете задание"
  uk: "студенти з’являться з курсу, коли ви відкриєте завдання"
lti_deal_anew: {en: "Give the variants anew", ru: "Раздать варианты заново", uk: "Роздати варіанти заново"}
lti_is_issued: {en: "already issued", ru: "уже выдана", uk: "уже видана"}
lti_has_work:
  en: "The group has this work already. Its variants, terms and marks stay."
  ru: "Эта работа у группы уже есть. Варианты, правила сдачи и оценки останутся прежними."
  uk: "Ця робота в групи вже є. Варіанти, правила здачі й оцінки залишаться тими самими."
lti_add: {en: "Add to the course", ru: "Добавить в курс", uk: "Додати до курсу"}
lti_add_anyway: {en: "Add it all the same", ru: "Всё равно добавить", uk: "Усе одно додати"}
lti_other_group: {en: "This is the wrong group", ru: "Это не та группа", uk: "Це не та група"}
lti_other_group_sure:
  en: "All the course's activities lose this group. It keeps its students and marks."
  ru: "Все задания курса отключатся от этой группы. Её студенты и оценки останутся."
  uk: "Усі завдання курсу від’єднаються від цієї групи. Її студенти й оцінки залишаться."
lti_disconnect: {en: "Choose another group", ru: "Выбрать другую группу", uk: "Вибрати іншу групу"}
lti_chosen:
  en: "The work is ready. Save the activity in Moodle, and open it to see your class."
  ru: "Работа готова. Сохраните задание в Moodle и откройте его, чтобы увидеть группу."
  uk: "Робота готова. Збережіть завдання в Moodle й відкрийте його, щоб побачити групу."
lti_back: {en: "Back to Moodle", ru: "Вернуться в Moodle", uk: "Повернутися до Moodle"}
lti_outside: {en: "Outside this course", ru: "За пределами курса", uk: "Поза межами курсу"}
lti_outside_about:
  en: "Coming from Moodle opens this course's group alone. For anything else, log in to problembank itself."
  ru: "Из Moodle открывается только группа этого курса. Для всего остального войдите в сам problembank."
  uk: "З Moodle відкривається лише група цього курсу. Для всього іншого увійдіть у сам problembank."
lti_open_apart: {en: "Open in a new window", ru: "Открыть в новом окне", uk: "Відкрити в новому вікні"}

# Who is who
lti_who_is_who: {en: "Who are these people from Moodle?", ru: "Кто эти люди из Moodle?", uk: "Хто ці люди з Moodle?"}
lti_who_about:
  en: "Students can often edit their own name and ID number, so no work opens to them until you confirm."
  ru: "Имя и номер в профиле студент часто может изменить сам, поэтому до вашего подтверждения работа ему не откроется."
  uk: "Ім’я та номер у профілі студент часто може змінити сам, тому до вашого підтвердження робота йому не відкриється."
lti_id_number: {en: "ID number", ru: "Номер в Moodle", uk: "Номер у Moodle"}
lti_who_is: {en: "Who this is", ru: "Кто это", uk: "Хто це"}
lti_later: {en: "Decide later", ru: "Решить позже", uk: "Вирішити пізніше"}
lti_keep: {en: "Keep the record book {number}", ru: "Оставить зачётку {number}", uk: "Залишити заліковку {number}"}
lti_renumber: {en: "Correct it to {number}", ru: "Исправить на {number}", uk: "Виправити на {number}"}
lti_new_student: {en: "A new student", ru: "Новый студент", uk: "Новий студент"}
lti_aside: {en: "Not my student", ru: "Не мой студент", uk: "Не мій студент"}
lti_new_number: {en: "Record book, if new", ru: "Зачётка нового студента", uk: "Заліковка нового студента"}
lti_confirm: {en: "Confirm", ru: "Подтвердить", uk: "Підтвердити"}
lti_decide_anew: {en: "Decide anew who this is", ru: "Решить заново, кто это", uk: "Вирішити заново, хто це"}

# Scores
lti_unsent_n: {en: "unsent: {n}", ru: "не отправлено: {n}", uk: "не надіслано: {n}"}
lti_in_moodle: {en: "In Moodle", ru: "В Moodle", uk: "У Moodle"}
lti_here: {en: "In the group", ru: "В группе", uk: "У групі"}
lti_gradebook: {en: "Moodle's gradebook", ru: "Журнал Moodle", uk: "Журнал Moodle"}
lti_left: {en: "has left the course", ru: "больше не в курсе", uk: "більше не в курсі"}
lti_sent: {en: "sent", ru: "отправлено", uk: "надіслано"}
lti_held: {en: "held back", ru: "пока скрыто", uk: "поки приховано"}
lti_due: {en: "on its way", ru: "отправляется", uk: "надсилається"}
lti_failed: {en: "not sent", ru: "не отправлено", uk: "не надіслано"}
lti_next_try: {en: "Next try: {time}.", ru: "Следующая попытка: {time}.", uk: "Наступна спроба: {time}."}
lti_held_about:
  en: "The terms hide the score from students, and they can read Moodle's gradebook. It goes there when the work closes, or when you let them see it."
  ru: "По правилам сдачи студенты не видят балл, а журнал Moodle им открыт. Балл попадёт туда, когда закончится приём ответов или когда вы разрешите его показывать."
  uk: "За правилами здачі студенти не бачать бала, а журнал Moodle їм відкритий. Бал потрапить туди, коли закінчиться приймання відповідей або коли ви дозволите його показувати."
lti_send_now: {en: "Send now", ru: "Отправить сейчас", uk: "Надіслати зараз"}
lti_send_all: {en: "Send all again", ru: "Отправить всё заново", uk: "Надіслати все заново"}
lti_if_deleted:
  en: "If you have deleted this activity in Moodle"
  ru: "Если вы удалили это задание в Moodle"
  uk: "Якщо ви видалили це завдання в Moodle"
lti_forget: {en: "Stop sending its scores", ru: "Больше не отправлять баллы", uk: "Більше не надсилати бали"}
lti_sending:
  en: "The scores will go in a few seconds."
  ru: "Баллы будут отправлены через несколько секунд."
  uk: "Бали буде надіслано за кілька секунд."
lti_nobody_yet: {en: "The course has no students yet.", ru: "В курсе пока нет студентов.", uk: "У курсі поки немає студентів."}
lti_no_activity:
  en: "No activity in Moodle has opened this work yet, so its scores go nowhere. Add one to the course, and open it once."
  ru: "Эту работу ещё не открывало ни одно задание Moodle, поэтому баллы никуда не отправляются. Добавьте задание в курс и откройте его один раз."
  uk: "Цю роботу ще не відкривало жодне завдання Moodle, тому бали нікуди не надсилаються. Додайте завдання до курсу й відкрийте його один раз."
lti_update_list: {en: "Update the list from Moodle", ru: "Обновить список из Moodle", uk: "Оновити список із Moodle"}
lti_list_taken: {en: "The list is up to date.", ru: "Список обновлён.", uk: "Список оновлено."}
