own_problems: {en: "My problems", ru: "Мои задачи", uk: "Мої задачі"}
own_none:
  en: "You have no problems of your own yet. Start from a sample, or from any problem of the bank."
  ru: "Своих задач у вас пока нет. Начните с образца или с любой задачи из банка."
  uk: "Власних задач у вас поки немає. Почніть зі зразка або з будь-якої задачі з банку."
own_copy: {en: "Edit a copy", ru: "Изменить копию", uk: "Змінити копію"}
own_new: {en: "A new problem", ru: "Новая задача", uk: "Нова задача"}
own_start_from: {en: "Start from", ru: "Взять за основу", uk: "Узяти за основу"}
own_commented_sample:
  en: "A simple sample with explanations"
  ru: "Простой образец с пояснениями"
  uk: "Простий зразок із поясненнями"
own_begin: {en: "Start", ru: "Создать", uk: "Створити"}
own_from_bank:
  en: "or from a problem of the bank"
  ru: "или взять задачу из банка"
  uk: "або взяти задачу з банку"
own_begun:
  en: "This copy is yours. Change it as you like."
  ru: "Это ваша копия. Меняйте её как угодно."
  uk: "Це ваша копія. Змінюйте її як завгодно."
own_export:
  en: "Download for a colleague"
  ru: "Скачать для коллеги"
  uk: "Завантажити для колеги"
own_export_hint:
  en: "The file holds the ticked problems, or all if none is ticked."
  ru: "В файл войдут отмеченные задачи, а если ничего не отмечено — все."
  uk: "До файлу ввійдуть позначені задачі, а якщо нічого не позначено — усі."
own_import: {en: "Problems from a colleague", ru: "Задачи от коллеги", uk: "Задачі від колеги"}
own_pack: {en: "ZIP file", ru: "Файл ZIP", uk: "Файл ZIP"}
own_take_in: {en: "Add to my problems", ru: "Добавить к моим задачам", uk: "Додати до моїх задач"}
own_taken_in: {en: "Problems added: {n}.", ru: "Добавлено задач: {n}.", uk: "Додано задач: {n}."}
own_had_already:
  en: "You had already: {n}."
  ru: "Уже были у вас: {n}."
  uk: "Уже були у вас: {n}."
own_deleted:
  en: "The problem is deleted. You can bring it back at the foot of this page. Classes that have it keep it."
  ru: "Задача удалена. Её можно вернуть внизу этой страницы. У групп, которым она выдана, она остаётся."
  uk: "Задачу видалено. Її можна повернути внизу цієї сторінки. У груп, яким її видано, вона залишається."
own_deleted_list: {en: "Deleted: {n}", ru: "Удалённые: {n}", uk: "Видалені: {n}"}
own_is_deleted:
  en: "This problem is deleted."
  ru: "Эта задача удалена."
  uk: "Цю задачу видалено."
own_undelete: {en: "Bring back", ru: "Вернуть", uk: "Повернути"}
own_undeleted: {en: "The problem is back.", ru: "Задача возвращена.", uk: "Задачу повернуто."}
own_sound: {en: "No faults", ru: "Ошибок нет", uk: "Помилок немає"}
own_faulty: {en: "Has faults", ru: "Есть ошибки", uk: "Є помилки"}
own_unchecked: {en: "Not checked", ru: "Не проверена", uk: "Не перевірено"}
own_text: {en: "Statement and solution", ru: "Условие и решение", uk: "Умова й розв’язок"}
own_variants: {en: "Variant table", ru: "Таблица вариантов", uk: "Таблиця варіантів"}
own_table: {en: "Table", ru: "Таблица", uk: "Таблиця"}
own_more_text:
  en: "Schemes or shared steps"
  ru: "Схемы или общие шаги"
  uk: "Схеми або спільні кроки"
own_paste_hint:
  en: "To replace it, copy a table with its headings in Word or Excel, then press Ctrl+A and Ctrl+V here."
  ru: "Чтобы заменить её, скопируйте таблицу с шапкой в Word или Excel и нажмите здесь Ctrl+A, затем Ctrl+V."
  uk: "Щоб замінити її, скопіюйте таблицю із шапкою у Word або Excel і натисніть тут Ctrl+A, потім Ctrl+V."
own_table_is_file:
  en: "The variants are read from the file {name}. A table in this box takes its place."
  ru: "Варианты читаются из файла {name}. Таблица в этом поле заменит его."
  uk: "Варіанти читаються з файлу {name}. Таблиця в цьому полі замінить його."
own_as_text: {en: "Edit it here", ru: "Править её здесь", uk: "Правити її тут"}
own_upload_table:
  en: "Or take it from a file: CSV, Excel or Word"
  ru: "Или возьмите её из файла CSV, Excel или Word"
  uk: "Або візьміть її з файлу CSV, Excel чи Word"
own_files: {en: "Figures and files", ru: "Рисунки и файлы", uk: "Рисунки та файли"}
own_upload:
  en: "Add figures or tables"
  ru: "Добавить рисунки или таблицы"
  uk: "Додати рисунки або таблиці"
own_upload_hint:
  en: "PNG, JPEG, SVG, CSV or Excel, up to 5 MB each. A file replaces one of the same name."
  ru: "PNG, JPEG, SVG, CSV или Excel, до 5 МБ каждый. Файл с тем же именем заменяется."
  uk: "PNG, JPEG, SVG, CSV або Excel, до 5 МБ кожен. Файл із тим самим іменем замінюється."
own_figure_hint:
  en: "To show {name}, write it in the text after “figure:”."
  ru: "Чтобы показать рисунок {name}, впишите это имя в тексте после «figure:»."
  uk: "Щоб показати рисунок {name}, упишіть це ім’я в тексті після «figure:»."
own_new_table:
  en: "Name of a new reference table"
  ru: "Имя новой справочной таблицы"
  uk: "Ім’я нової довідкової таблиці"
own_remove: {en: "Remove", ru: "Убрать", uk: "Прибрати"}
own_add_step: {en: "Add a step:", ru: "Добавить шаг:", uk: "Додати крок:"}
own_step_formula: {en: "Formula", ru: "Формула", uk: "Формула"}
own_step_formula_text:
  en: "label: What it is\nformula: 2 * 3*mm\nunit: mm\nask: true"
  ru: "label: Название величины\nformula: 2 * 3*mm\nunit: мм\nask: true"
  uk: "label: Назва величини\nformula: 2 * 3*mm\nunit: мм\nask: true"
own_step_choice: {en: "Student’s choice", ru: "Выбор студента", uk: "Вибір студента"}
own_step_choice_text:
  en: "label: Factor\nchoice:\n  from: 1.5\n  to: 2.5\ndefault: 2"
  ru: "label: Коэффициент\nchoice:\n  from: 1.5\n  to: 2.5\ndefault: 2"
  uk: "label: Коефіцієнт\nchoice:\n  from: 1.5\n  to: 2.5\ndefault: 2"
own_step_standard: {en: "Standard size", ru: "Размер из ряда", uk: "Розмір із ряду"}
own_step_standard_text:
  en: "label: Adopted size\nstandard: Ra40    # or your list: [10, 12, 16]\nof: d_min    # the step to round\nround: up\nask: true"
  ru: "label: Принятый размер\nstandard: Ra40    # или ваш список: [10, 12, 16]\nof: d_min    # какой шаг округлять\nround: up\nask: true"
  uk: "label: Прийнятий розмір\nstandard: Ra40    # або ваш список: [10, 12, 16]\nof: d_min    # який крок округлювати\nround: up\nask: true"
own_step_lookup: {en: "From a table", ru: "По таблице", uk: "За таблицею"}
own_step_lookup_text:
  en: "label: Factor from the table\nlookup: heat(t)    # your table, and what it is read by\nask: true"
  ru: "label: Коэффициент по таблице\nlookup: heat(t)    # ваша таблица и величина, по которой её читают\nask: true"
  uk: "label: Коефіцієнт за таблицею\nlookup: heat(t)    # ваша таблиця й величина, за якою її читають\nask: true"
own_step_check: {en: "Condition", ru: "Условие", uk: "Умова"}
own_step_check_text:
  en: "label: Strength condition\ncheck: sigma <= sigma_allow\nask: true"
  ru: "label: Условие прочности\ncheck: sigma <= sigma_allow\nask: true"
  uk: "label: Умова міцності\ncheck: sigma <= sigma_allow\nask: true"
own_saved:
  en: "Saved as version {n}."
  ru: "Сохранено как версия {n}."
  uk: "Збережено як версію {n}."
own_unchanged:
  en: "Nothing has changed since version {n}."
  ru: "С версии {n} ничего не изменилось."
  uk: "Від версії {n} нічого не змінилося."
own_clash:
  en: "Meanwhile {names} was saved in another tab too. That text is kept as version {n}; below is how yours differs from it."
  ru: "Тем временем {names} сохранили и в другой вкладке. Тот текст остался в версии {n}; ниже показано, чем ваш от него отличается."
  uk: "Тим часом {names} зберегли й в іншій вкладці. Той текст залишився у версії {n}; нижче показано, чим ваш від нього відрізняється."
own_newer_exists:
  en: "This text was begun before version {n} was saved. Saving it loses neither."
  ru: "Этот текст начат до того, как была сохранена версия {n}. При сохранении не пропадёт ни то, ни другое."
  uk: "Цей текст розпочато до того, як було збережено версію {n}. Під час збереження не зникне ні те, ні інше."
own_kept:
  en: "Draft kept. Save it to use it in works."
  ru: "Черновик записан. В работы он попадёт после сохранения."
  uk: "Чернетку записано. До робіт вона потрапить після збереження."
own_not_kept:
  en: "The server does not answer, or you are logged out. The text is kept in this browser; start the server, or log in in another tab."
  ru: "Сервер не отвечает или вход истёк. Текст хранится в этом браузере; запустите сервер или войдите в другой вкладке."
  uk: "Сервер не відповідає або вхід минув. Текст зберігається в цьому браузері; запустіть сервер або увійдіть в іншій вкладці."
own_offline:
  en: "The server does not answer."
  ru: "Сервер не отвечает."
  uk: "Сервер не відповідає."
own_other_text:
  en: "There is unsaved text of {time}, from this or another tab: {names}."
  ru: "Есть несохранённый текст от {time} из этой или другой вкладки: {names}."
  uk: "Є незбережений текст від {time} із цієї чи іншої вкладки: {names}."
own_go_on: {en: "Go on with it", ru: "Продолжить его", uk: "Продовжити його"}
own_discard: {en: "Discard", ru: "Отбросить", uk: "Відкинути"}
own_discard_sure:
  en: "Yes, discard it for good"
  ru: "Да, отбросить навсегда"
  uk: "Так, відкинути назавжди"
own_check: {en: "Check", ru: "Проверка", uk: "Перевірка"}
own_checking:
  en: "Solving every variant…"
  ru: "Решаем все варианты…"
  uk: "Розв’язуємо всі варіанти…"
own_no_faults:
  en: "No faults. Variants: {n}."
  ru: "Ошибок нет. Вариантов: {n}."
  uk: "Помилок немає. Варіантів: {n}."
own_faults_n: {en: "Faults: {n}", ru: "Ошибок: {n}", uk: "Помилок: {n}"}
own_cannot_issue:
  en: "It can be saved, but not issued."
  ru: "Сохранить задачу можно, выдать — нет."
  uk: "Зберегти задачу можна, видати — ні."
own_warning: {en: "Warning.", ru: "Предупреждение.", uk: "Попередження."}
own_line: {en: "line {n}", ru: "строка {n}", uk: "рядок {n}"}
own_row: {en: "row {n}", ru: "строка {n}", uk: "рядок {n}"}
own_preview: {en: "Sheet and key", ru: "Лист и ключ", uk: "Аркуш і ключ"}
own_check_saved:
  en: "Check the saved version, and see its sheet and key"
  ru: "Проверить сохранённую версию и посмотреть лист и ключ"
  uk: "Перевірити збережену версію й переглянути аркуш і ключ"
own_stale:
  en: "This is from before the last change: the text has a fault now."
  ru: "Показано состояние до последней правки: сейчас в тексте ошибка."
  uk: "Показано стан до останньої правки: зараз у тексті помилка."
own_sheet: {en: "What the student gets", ru: "Что получит студент", uk: "Що отримає студент"}
own_key: {en: "Key", ru: "Ключ", uk: "Ключ"}
own_as_read:
  en: "The variants, as they were read"
  ru: "Как прочитаны варианты"
  uk: "Як прочитано варіанти"
own_pdf: {en: "Sheet as PDF", ru: "Лист в PDF", uk: "Аркуш у PDF"}
own_to_editor: {en: "To the editor", ru: "В редактор", uk: "До редактора"}
versions: {en: "Versions", ru: "Версии", uk: "Версії"}
own_version_n: {en: "version {n}", ru: "версия {n}", uk: "версія {n}"}
own_changes_since:
  en: "Changes since version {n}"
  ru: "Отличия от версии {n}"
  uk: "Відмінності від версії {n}"
own_file_differs:
  en: "The file was added, replaced or removed."
  ru: "Файл добавлен, заменён или убран."
  uk: "Файл додано, замінено або прибрано."
own_restore: {en: "Restore this version", ru: "Восстановить эту версию", uk: "Відновити цю версію"}
own_restored:
  en: "Version {old} is restored as version {n}. Those between are kept."
  ru: "Версия {old} восстановлена как версия {n}. Промежуточные версии сохранены."
  uk: "Версію {old} відновлено як версію {n}. Проміжні версії збережено."
own_is_issued:
  en: "Your changes do not reach the classes that have this problem:"
  ru: "Ваши правки не затрагивают группы, которым задача уже выдана:"
  uk: "Ваші правки не зачіпають груп, яким задачу вже видано:"
own_move_offer:
  en: "Move to the corrected version"
  ru: "Перевести на исправленную версию"
  uk: "Перевести на виправлену версію"
own_class_versions: {en: "Versions of the problems", ru: "Версии задач", uk: "Версії задач"}
own_pinned:
  en: "A problem from the editor stays in the version that was issued, until its author moves the class to another."
  ru: "Задача из редактора остаётся в той версии, в которой выдана, пока автор не переведёт группу на другую."
  uk: "Задача з редактора залишається в тій версії, у якій її видано, доки автор не переведе групу на іншу."
own_none_pinned:
  en: "This work has no problems from the editor."
  ru: "В этой работе нет задач из редактора."
  uk: "У цій роботі немає задач із редактора."
own_no_other:
  en: "You have no other version of it without faults."
  ru: "Другой версии этой задачи без ошибок у вас нет."
  uk: "Іншої версії цієї задачі без помилок у вас немає."
own_move_to: {en: "Move the class to", ru: "Перевести группу на", uk: "Перевести групу на"}
own_from_to:
  en: "from version {old} to version {new}"
  ru: "с версии {old} на версию {new}"
  uk: "з версії {old} на версію {new}"
own_data_stays:
  en: "This version has other data. Students keep the numbers that they were given, constants too, and are marked on those."
  ru: "В этой версии другие исходные данные. У студентов остаются выданные им числа, в том числе постоянные, и проверка идёт по ним."
  uk: "У цій версії інші вихідні дані. У студентів залишаються видані їм числа, зокрема сталі, і перевірка йде за ними."
own_boxes_gained:
  en: "This version also asks for {names}. Sheets already handed out have no such boxes, and an empty box earns nothing."
  ru: "В этой версии спрашивается ещё и {names}. На розданных листах таких полей нет, а за пустое поле баллы не начисляются."
  uk: "У цій версії запитується ще й {names}. На розданих аркушах таких полів немає, а за порожнє поле бали не нараховуються."
own_boxes_lost:
  en: "This version does not ask for {names}. Those answers stay stored, but no longer count."
  ru: "В этой версии не спрашивается {names}. Эти ответы сохранятся, но учитываться не будут."
  uk: "У цій версії не запитується {names}. Ці відповіді збережуться, але не враховуватимуться."
own_move:
  en: "Move and mark again"
  ru: "Перевести и перепроверить"
  uk: "Перевести й перевірити знову"
own_leave: {en: "Leave as it is", ru: "Оставить как есть", uk: "Залишити як є"}
own_moving:
  en: "Marking by another version"
  ru: "Проверка по другой версии"
  uk: "Перевірка за іншою версією"
own_moved:
  en: "The class is on version {version}. Results changed: {n}. You can move it back the same way."
  ru: "Группа переведена на версию {version}. Изменилось результатов: {n}. Так же можно перевести её обратно."
  uk: "Групу переведено на версію {version}. Змінилося результатів: {n}. Так само можна перевести її назад."
own_vary: {en: "Make variants", ru: "Составить варианты", uk: "Скласти варіанти"}
own_vary_hint:
  en: "Fills the table from the ranges under “vary”. The present table stays among the versions."
  ru: "Заполнит таблицу по диапазонам из раздела «vary». Нынешняя таблица останется в версиях."
  uk: "Заповнить таблицю за діапазонами з розділу «vary». Теперішня таблиця залишиться у версіях."
own_varied:
  en: "The new variant table is saved as version {n}."
  ru: "Новая таблица вариантов сохранена как версия {n}."
  uk: "Нову таблицю варіантів збережено як версію {n}."
