about:
  en: "Calculation works with a variant for each student, marked step by step"
  ru: "Расчётные работы с вариантом для каждого студента и пошаговой проверкой"
  uk: "Розрахункові роботи з варіантом для кожного студента й покроковою перевіркою"
in_progress: {en: "The work is not finished yet.", ru: "Работа ещё не завершена.", uk: "Роботу ще не завершено."}

# Trust
bad_address:
  en: "this is not a site's address; write it as https://moodle.example.edu"
  ru: "это не адрес сайта; запишите его так: https://moodle.example.edu"
  uk: "це не адреса сайту; запишіть її так: https://moodle.example.edu"
not_approved:
  en: "the administrator of problembank has not approved this Moodle site"
  ru: "администратор problembank не разрешил работу с этим сайтом Moodle"
  uk: "адміністратор problembank не дозволив роботу з цим сайтом Moodle"
not_confirmed:
  en: "the addresses of this tool wait for the administrator of problembank to confirm them"
  ru: "адреса этого инструмента ещё не подтвердил администратор problembank"
  uk: "адреси цього засобу ще не підтвердив адміністратор problembank"
other_host:
  en: "the address “{url}” is not on {issuer}, so it is not used"
  ru: "адрес «{url}» не относится к сайту {issuer} и использован не будет"
  uk: "адреса «{url}» не належить до сайту {issuer}, тому її не буде використано"
other_issuer:
  en: "the site calls itself {named}, but it was approved as {issuer}"
  ru: "сайт называет себя {named}, а разрешён как {issuer}"
  uk: "сайт називає себе {named}, а дозволений як {issuer}"
bad_client_id:
  en: "a client ID or a deployment ID has only Latin letters, digits and signs, and no spaces"
  ru: "в ID клиента и ID размещения бывают только латинские буквы, цифры и знаки, без пробелов"
  uk: "в ID клієнта та ID розгортання бувають лише латинські літери, цифри й знаки, без пробілів"
registered_already:
  en: "a tool with this client ID has been added already"
  ru: "инструмент с таким ID клиента уже добавлен"
  uk: "засіб із таким ID клієнта вже додано"
not_a_registration:
  en: "this address is not for the browser: Moodle's administrator pastes it on the page “Manage tools”"
  ru: "этот адрес не для браузера: администратор Moodle вставляет его на странице «Управление инструментами»"
  uk: "ця адреса не для браузера: адміністратор Moodle вставляє її на сторінці керування зовнішніми засобами"

# Launches
not_a_launch:
  en: "open the activity from your course in Moodle"
  ru: "откройте задание из своего курса в Moodle"
  uk: "відкрийте завдання зі свого курсу в Moodle"
unknown_client:
  en: "problembank knows no tool with the client ID “{client_id}”. The teacher adds it there, on the page “Moodle”"
  ru: "problembank не знает инструмента с ID клиента «{client_id}». Преподаватель добавляет его там на странице «Moodle»"
  uk: "problembank не знає засобу з ID клієнта «{client_id}». Викладач додає його там на сторінці «Moodle»"
unknown_deployment:
  en: "problembank does not know this tool's deployment “{deployment}”. Tell your teacher"
  ru: "problembank не знает размещения «{deployment}» этого инструмента. Сообщите преподавателю"
  uk: "problembank не знає розгортання «{deployment}» цього засобу. Повідомте викладача"
stale_launch:
  en: "this entry has been used already, or is too old. Open the activity from your course again"
  ru: "этот вход уже использован или устарел. Откройте задание из курса ещё раз"
  uk: "цей вхід уже використано або він застарів. Відкрийте завдання з курсу ще раз"
expired:
  en: "Moodle's message has expired. Open the activity again; if that does not help, the clocks of the two servers disagree"
  ru: "срок действия сообщения Moodle истёк. Откройте задание ещё раз; если это не помогает, часы двух серверов расходятся"
  uk: "термін дії повідомлення Moodle минув. Відкрийте завдання ще раз; якщо це не допомагає, годинники двох серверів розходяться"
unsigned:
  en: "the message does not bear a valid signature of this Moodle site"
  ru: "у сообщения нет действительной подписи этого сайта Moodle"
  uk: "повідомлення не має дійсного підпису цього сайту Moodle"
not_for_us:
  en: "the message is from another site, or is meant for another tool"
  ru: "сообщение пришло с другого сайта или предназначено другому инструменту"
  uk: "повідомлення надійшло з іншого сайту або призначене іншому засобу"
other_target:
  en: "the activity leads to “{url}”, but this server's address is {own}"
  ru: "задание ведёт на «{url}», а адрес этого сервера — {own}"
  uk: "завдання веде на «{url}», а адреса цього сервера — {own}"
bad_message:
  en: "the message is incomplete, or is not a launch from a course"
  ru: "сообщение неполное или не является запуском из курса"
  uk: "повідомлення неповне або не є запуском із курсу"
teachers_only:
  en: "only a teacher of the course can choose a work"
  ru: "выбрать работу может только преподаватель курса"
  uk: "вибрати роботу може лише викладач курсу"
no_role:
  en: "you are neither a student nor a teacher of this course"
  ru: "в этом курсе вы не студент и не преподаватель"
  uk: "у цьому курсі ви не студент і не викладач"
not_ready:
  en: "the teacher has not chosen a work for this activity yet"
  ru: "преподаватель ещё не выбрал работу для этого задания"
  uk: "викладач ще не вибрав роботу для цього завдання"
closed:
  en: "the teacher has closed this work to you"
  ru: "преподаватель закрыл вам доступ к этой работе"
  uk: "викладач закрив вам доступ до цієї роботи"
no_variant:
  en: "you have no variant of this work yet. Ask your teacher"
  ru: "у вас пока нет варианта этой работы. Обратитесь к преподавателю"
  uk: "у вас поки немає варіанта цієї роботи. Зверніться до викладача"
you_wait:
  en: "your teacher has to confirm your record-book number, and you are on the list for that. Once it is done, open the activity again"
  ru: "преподаватель должен подтвердить номер вашей зачётной книжки; вы уже в списке. После этого откройте задание ещё раз"
  uk: "викладач має підтвердити номер вашої залікової книжки; ви вже в списку. Після цього відкрийте завдання ще раз"
you_wait_changed:
  en: "the ID number in your Moodle profile has changed, and your teacher has to confirm it. Your answers and marks are kept"
  ru: "в вашем профиле Moodle изменился индивидуальный номер, и преподаватель должен его подтвердить. Ваши ответы и оценки сохранены"
  uk: "у вашому профілі Moodle змінився ідентифікаційний номер, і викладач має його підтвердити. Ваші відповіді й оцінки збережено"
visit_over:
  en: "this page is no longer open. Open the activity from your course in Moodle again"
  ru: "эта страница больше не действует. Откройте задание из своего курса в Moodle ещё раз"
  uk: "ця сторінка більше не діє. Відкрийте завдання зі свого курсу в Moodle ще раз"
anothers_group:
  en: "this course's group belongs to {owner}, who can share it with you ({login}) in the group's settings"
  ru: "группу этого курса ведёт {owner}. Доступ для вас ({login}) открывается в настройках группы"
  uk: "групу цього курсу веде {owner}. Доступ для вас ({login}) відкривається в налаштуваннях групи"

# Who is who
no_number:
  en: "the profile has no record-book number"
  ru: "в профиле нет номера зачётной книжки"
  uk: "у профілі немає номера залікової книжки"
number_changed:
  en: "the number has changed from {old} to {new}"
  ru: "номер изменился: был {old}, стал {new}"
  uk: "номер змінився: був {old}, став {new}"
number_taken:
  en: "this number is taken: {who}"
  ru: "этот номер занят: {who}"
  uk: "цей номер зайнятий: {who}"
claimed_twice:
  en: "somebody else in the course has the same number, or seems to be the same student"
  ru: "в курсе есть ещё кто-то с тем же номером или похожий на того же студента"
  uk: "у курсі є ще хтось із тим самим номером або схожий на того самого студента"
is_listed: {en: "the group has {who}", ru: "в группе есть {who}", uk: "у групі є {who}"}
is_new:
  en: "the group has nobody like this"
  ru: "в группе такого студента нет"
  uk: "у групі такого студента немає"
changed_meanwhile:
  en: "{who}: the number has changed or been settled since you opened the page, so nothing was saved"
  ru: "{who}: пока страница была открыта, номер изменился или решение уже принято, поэтому ничего не сохранено"
  uk: "{who}: поки сторінка була відкрита, номер змінився або рішення вже ухвалено, тому нічого не збережено"
student_taken:
  en: "{who}: the chosen student has another Moodle account already, so nothing was saved"
  ru: "{who}: у выбранного студента уже есть другая учётная запись Moodle, поэтому ничего не сохранено"
  uk: "{who}: вибраний студент уже має інший обліковий запис Moodle, тому нічого не збережено"
wait_in_browser:
  en: "people from Moodle who wait to be matched with students: {n}; settle them in the browser, on the class's tab “To decide”"
  ru: "людей из Moodle, которых надо сопоставить со студентами: {n}; это делается в браузере, на вкладке «Ждут решения»"
  uk: "людей із Moodle, яких треба зіставити зі студентами: {n}; це робиться у браузері, на вкладці «Чекають на рішення»"
too_late_for_rule:
  en: "somebody has handed in already, so the variants stay"
  ru: "кто-то уже сдал работу, поэтому варианты остаются прежними"
  uk: "хтось уже здав роботу, тому варіанти залишаються тими самими"

# Calls to a platform
list_failed:
  en: "the list of students was not updated: {cause}. Students join it as they open the activity"
  ru: "список студентов не обновлён: {cause}. Студенты попадут в него, когда откроют задание"
  uk: "список студентів не оновлено: {cause}. Студенти потраплять до нього, коли відкриють завдання"
no_list:
  en: "the tool's settings in Moodle do not allow the service “Names and Role Provisioning”"
  ru: "в настройках инструмента в Moodle выключена служба «Предоставление имен и ролей»"
  uk: "у налаштуваннях засобу в Moodle вимкнено службу імен і ролей"
no_column:
  en: "the activity takes no grades. In Moodle, allow it to add grades to the gradebook, and then open it once"
  ru: "задание не принимает оценки. Разрешите ему в Moodle добавлять оценки в журнал и откройте его один раз"
  uk: "завдання не приймає оцінок. Дозвольте йому в Moodle додавати оцінки до журналу й відкрийте його один раз"
has_left:
  en: "this student is no longer in the course"
  ru: "этого студента больше нет в курсе"
  uk: "цього студента більше немає в курсі"
no_answer: {en: "the site {issuer} does not answer", ru: "сайт {issuer} не отвечает", uk: "сайт {issuer} не відповідає"}
is_down:
  en: "the site {issuer} reports an error of its own (HTTP {status})"
  ru: "сайт {issuer} сообщает о своей ошибке (HTTP {status})"
  uk: "сайт {issuer} повідомляє про власну помилку (HTTP {status})"
bad_certificate:
  en: "this server does not trust the certificate of {issuer}"
  ru: "этот сервер не доверяет сертификату сайта {issuer}"
  uk: "цей сервер не довіряє сертифікату сайту {issuer}"
redirects:
  en: "the site {issuer} redirects to another address, and redirects are not followed"
  ru: "сайт {issuer} перенаправляет на другой адрес, а по перенаправлениям сервер не переходит"
  uk: "сайт {issuer} переспрямовує на іншу адресу, а за переспрямуваннями сервер не переходить"
bad_answer:
  en: "the answer of {issuer} cannot be understood"
  ru: "ответ сайта {issuer} не удаётся разобрать"
  uk: "відповідь сайту {issuer} не вдається розібрати"
no_token:
  en: "the site {issuer} does not let this server in (HTTP {status}). The tool may be deleted there, or Moodle cannot fetch our public key"
  ru: "сайт {issuer} не пускает этот сервер (HTTP {status}). Возможно, инструмент там удалён или Moodle не может получить наш открытый ключ"
  uk: "сайт {issuer} не пускає цей сервер (HTTP {status}). Можливо, засіб там видалено або Moodle не може отримати наш відкритий ключ"
is_gone:
  en: "Moodle no longer has this activity or course (HTTP {status})"
  ru: "в Moodle больше нет этого задания или курса (HTTP {status})"
  uk: "у Moodle більше немає цього завдання або курсу (HTTP {status})"
has_newer:
  en: "Moodle has a grade with a later time (HTTP {status}); its clock may be ahead"
  ru: "в Moodle стоит оценка с более поздним временем (HTTP {status}); возможно, его часы спешат"
  uk: "у Moodle стоїть оцінка з пізнішим часом (HTTP {status}); можливо, його годинник поспішає"
call_refused:
  en: "Moodle has refused (HTTP {status}). Check the tool's services, and that the person is a student of the course"
  ru: "Moodle отказал (HTTP {status}). Проверьте службы инструмента и то, что человек записан на курс студентом"
  uk: "Moodle відмовив (HTTP {status}). Перевірте служби засобу й те, що людину записано на курс студентом"
