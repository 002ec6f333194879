# The help behind “?” on the editor's pages.
editor:
  en: |-
    These are the problems that you have written here. No other teacher sees them. Start one from a sample, or open a problem of the bank and press “Edit a copy”.
    Tick problems to make a work of them, or to download them as one file. A colleague adds that file on this same page, and gets copies of her own.
    A deleted problem waits at the foot of the page, and the classes that have it keep it.
  ru: |-
    Здесь задачи, которые вы составили сами. Другие преподаватели их не видят. Начните с образца или откройте задачу в банке и нажмите «Изменить копию».
    Отметьте задачи, чтобы составить из них работу или скачать их одним файлом. Коллега добавит этот файл на такой же странице и получит собственные копии.
    Удалённую задачу можно вернуть внизу страницы; у групп, которым она выдана, она остаётся.
  uk: |-
    Тут задачі, які ви склали самі. Інші викладачі їх не бачать. Почніть зі зразка або відкрийте задачу в банку й натисніть «Змінити копію».
    Позначте задачі, щоб скласти з них роботу або завантажити їх одним файлом. Колега додасть цей файл на такій самій сторінці й отримає власні копії.
    Видалену задачу можна повернути внизу сторінки; у груп, яким її видано, вона залишається.
editor.edit:
  en: |-
    Change the text, and the check, the sheet and the key follow. Click a finding to go to its line.
    “given” lists the quantities of the variant table with their units. In “statement”, {{{{ F }}}} prints the student’s value. “steps” is the solution: the student answers each step with “ask: true”. Indent with spaces, and write decimals in formulas with a point. Units are converted for you.
    “examples” holds answers that you have worked out yourself. When you change a formula or the table, change them too, or remove them.
    What you type is kept as a draft at once. “Save”, or Ctrl+S, makes a new version; so does adding or removing a file. Any version can be restored, and classes keep the one that they were issued.
  ru: |-
    Меняйте текст — проверка, лист и ключ обновляются сами. Щёлкните по замечанию, чтобы перейти к его строке.
    В «given» перечислены величины из таблицы вариантов и их единицы. В условии «statement» запись {{{{ F }}}} даёт значение студента. «steps» — это решение: студент отвечает на шаги с «ask: true». Отступы делайте пробелами, дроби в формулах пишите с точкой. Единицы переводятся сами.
    В «examples» стоят ответы, которые вы посчитали сами. Изменив формулу или таблицу, исправьте или уберите и их.
    Набранное сразу записывается в черновик. «Сохранить» или Ctrl+S создаёт новую версию; то же происходит, когда вы добавляете или убираете файл. Любую версию можно восстановить, а у групп остаётся та, что была выдана.
  uk: |-
    Змінюйте текст — перевірка, аркуш і ключ оновлюються самі. Клацніть зауваження, щоб перейти до його рядка.
    У «given» перелічено величини з таблиці варіантів та їхні одиниці. В умові «statement» запис {{{{ F }}}} дає значення студента. «steps» — це розв’язок: студент відповідає на кроки з «ask: true». Відступи робіть пробілами, дроби у формулах пишіть із крапкою. Одиниці переводяться самі.
    В «examples» стоять відповіді, які ви порахували самі. Змінивши формулу чи таблицю, виправте або приберіть і їх.
    Набране одразу записується в чернетку. «Зберегти» або Ctrl+S створює нову версію; те саме відбувається, коли ви додаєте чи прибираєте файл. Будь-яку версію можна відновити, а в груп залишається та, яку було видано.
editor.history:
  en: |-
    Every save is a version, and none is ever changed or removed. Open one to see what it changed, its sheet and its key.
    Restoring a version makes a new one with the same text, so nothing is lost by it.
  ru: |-
    Каждое сохранение — это версия; версии не меняются и не удаляются. Откройте версию, чтобы увидеть её отличия, лист и ключ.
    При восстановлении создаётся новая версия с тем же текстом, так что ничего не теряется.
  uk: |-
    Кожне збереження — це версія; версії не змінюються й не видаляються. Відкрийте версію, щоб побачити її відмінності, аркуш і ключ.
    Під час відновлення створюється нова версія з тим самим текстом, тож нічого не втрачається.
editor.preview:
  en: |-
    The check solves and marks every variant. A fault keeps the problem from being issued; a warning does not.
    Below it are the sheet and the key of the variant that you choose.
  ru: |-
    При проверке решается и оценивается каждый вариант. Задачу с ошибкой выдать нельзя, с предупреждением — можно.
    Ниже показаны лист и ключ выбранного варианта.
  uk: |-
    Під час перевірки розв’язується й оцінюється кожен варіант. Задачу з помилкою видати не можна, з попередженням — можна.
    Нижче показано аркуш і ключ вибраного варіанта.
editor.of_class:
  en: |-
    If you have corrected a problem that this class has, move the class to the corrected version. You first see what differs and whose marks would change; nothing is saved until you confirm.
    Students keep their numbers and their answers, and your own marks stay. You can move the class back at any time.
  ru: |-
    Если вы исправили задачу, уже выданную группе, переведите группу на исправленную версию. Сначала вы увидите отличия и чьи оценки изменятся; до подтверждения ничего не сохраняется.
    Числа и ответы студентов остаются прежними, выставленные вами оценки сохраняются. Группу всегда можно перевести обратно.
  uk: |-
    Якщо ви виправили задачу, уже видану групі, переведіть групу на виправлену версію. Спершу ви побачите відмінності та чиї оцінки зміняться; до підтвердження нічого не зберігається.
    Числа й відповіді студентів залишаються тими самими, виставлені вами оцінки зберігаються. Групу завжди можна перевести назад.
