chosen_title: {en: Individual assignment, ru: Индивидуальное задание, uk: Індивідуальне завдання}
no_folder: {en: there is no such folder, ru: такой папки нет, uk: такої папки немає}
no_problem:
  en: "there is no problem “{name}”{hint}"
  ru: "задачи «{name}» нет{hint}"
  uk: "задачі «{name}» немає{hint}"
no_work:
  en: "there is no work “{name}”{hint}; the works are: {known}"
  ru: "работы «{name}» нет{hint}; есть работы: {known}"
  uk: "роботи «{name}» немає{hint}; є роботи: {known}"
empty_work: {en: the work has no problems, ru: в работе нет задач, uk: у роботі немає задач}
no_variant:
  en: "problem {problem} has no variant {variant}; its variants are {known}"
  ru: "в задаче {problem} нет варианта {variant}; её варианты: {known}"
  uk: "у задачі {problem} немає варіанта {variant}; її варіанти: {known}"
no_step:
  en: "problem {problem} has no step or given “{name}”{hint}"
  ru: "в задаче {problem} нет величины «{name}»{hint}"
  uk: "у задачі {problem} немає величини «{name}»{hint}"
bad_override:
  en: "“{text}” cannot be a value of {name}"
  ru: "«{text}» не может быть значением {name}"
  uk: "«{text}» не може бути значенням {name}"
given_changed:
  en: "the student was given {name} = {value}, which the edited problem no longer accepts; undo the edit and make the change in a copy of the problem"
  ru: "студенту выдано {name} = {value}, а изменённая задача такого значения не принимает; отмените правку и внесите её в копию задачи"
  uk: "студентові видано {name} = {value}, а змінена задача такого значення не приймає; скасуйте правку та внесіть її до копії задачі"
untrusted:
  en: "this is a Python program and can do anything on your computer; if you trust its author, add --trust"
  ru: "это программа на Python, она может сделать на компьютере что угодно; если вы доверяете автору, добавьте --trust"
  uk: "це програма на Python, вона може зробити на комп’ютері будь-що; якщо ви довіряєте авторові, додайте --trust"
needs_place:
  en: "this work gives variants by place in the class list, and {record_book} has no place yet; issue the work to the class list first"
  ru: "в этой работе вариант зависит от номера в списке группы, а для {record_book} он неизвестен; сначала выдайте работу по списку"
  uk: "у цій роботі варіант залежить від номера у списку групи, а для {record_book} він невідомий; спершу видайте роботу за списком"
pattern_misfit:
  en: "record book “{record_book}” does not fit the pattern {pattern}"
  ru: "номер «{record_book}» не подходит под шаблон {pattern}"
  uk: "номер «{record_book}» не відповідає шаблону {pattern}"
variant_not_assigned:
  en: "the assignment table of {work} has no variant {variant}"
  ru: "в таблице заданий работы {work} нет варианта {variant}"
  uk: "у таблиці завдань роботи {work} немає варіанта {variant}"
bad_assignment_row:
  en: "a row must begin with a variant from 00 to 99 that no other row has"
  ru: "строка должна начинаться с варианта от 00 до 99, которого нет в других строках"
  uk: "рядок має починатися з варіанта від 00 до 99, якого немає в інших рядках"
shared_variant:
  en: "variant {variant} is shared by {names}"
  ru: "вариант {variant} совпал у студентов: {names}"
  uk: "варіант {variant} збігся у студентів: {names}"
year_ending:
  en: "the record-book numbers end alike, in {ending}, which looks like a year; to take the digits before it, add --rule \"pattern:{pattern}\""
  ru: "номера зачётных книжек оканчиваются одинаково, на {ending}: похоже на год; чтобы взять цифры перед ним, добавьте --rule \"pattern:{pattern}\""
  uk: "номери залікових книжок закінчуються однаково, на {ending}: схоже на рік; щоб узяти цифри перед ним, додайте --rule \"pattern:{pattern}\""
add_bank:
  en: "; if it is your own, name its folder with --bank"
  ru: "; если она ваша, укажите её папку через --bank"
  uk: "; якщо вона ваша, вкажіть її папку через --bank"
add_folder:
  en: " (to use your own folder, add --bank \"{folder}\")"
  ru: " (чтобы подключить свою папку, добавьте --bank \"{folder}\")"
  uk: " (щоб підключити свою папку, додайте --bank \"{folder}\")"
outside_bank:
  en: "the problems beside this work are not in the bank; add --bank \"{folder}\""
  ru: "задачи из папки этой работы не подключены; добавьте --bank \"{folder}\""
  uk: "задачі з папки цієї роботи не підключено; додайте --bank \"{folder}\""
remainder_needs_count:
  en: "the remainder rule needs the number of variants, as in remainder:30"
  ru: "правилу remainder нужно число вариантов, например remainder:30"
  uk: "правилу remainder потрібна кількість варіантів, наприклад remainder:30"
pattern_needs_digits:
  en: "a pattern needs a # for each digit to take, as in pattern:*##/*"
  ru: "в шаблоне нужен знак # на месте каждой цифры варианта, например pattern:*##/*"
  uk: "у шаблоні потрібен знак # на місці кожної цифри варіанта, наприклад pattern:*##/*"
bad_grid_row:
  en: "a row of the grid needs its digit and ten cells of problems"
  ru: "в строке таблицы должны быть её цифра и десять ячеек с номерами задач"
  uk: "у рядку таблиці мають бути його цифра й десять клітинок із номерами задач"
grid_sides:
  en: "it is not clear which digit runs down the side; name the side and then the top in the corner: “second-last / last”"
  ru: "неясно, какая цифра шифра стоит слева; в угловой ячейке назовите сначала левую, затем верхнюю: «предпоследняя / последняя»"
  uk: "незрозуміло, яка цифра шифру стоїть ліворуч; у кутовій клітинці назвіть спершу ліву, потім верхню: «передостання / остання»"
pattern_too_long:
  en: "the pattern takes more digits than this work reads: two, or three if a table has the letter а or г; write ? for a digit to skip"
  ru: "в шаблоне больше цифр, чем нужно этой работе: две, а если в таблице есть буква «а» или «г» — три; на месте лишней цифры поставьте ?"
  uk: "у шаблоні більше цифр, ніж потрібно цій роботі: дві, а якщо в таблиці є літера «а» або «г» — три; на місці зайвої цифри поставте ?"
needs_three_digits:
  en: "a table of this work is read by three digits of the record book; use the rule last_three, or a pattern with ###"
  ru: "данные в этой работе выбираются по трём цифрам шифра; укажите правило last_three или шаблон с ###"
  uk: "дані в цій роботі вибираються за трьома цифрами шифру; вкажіть правило last_three або шаблон із ###"
same_id:
  en: "“{name}” is also in {other}, which is not used"
  ru: "«{name}» есть также в {other}; тот файл не используется"
  uk: "«{name}» є також у {other}; той файл не використовується"
