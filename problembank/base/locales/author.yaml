did_you_mean:
  en: "; did you mean “{name}”?"
  ru: "; может быть, «{name}»?"
  uk: "; можливо, «{name}»?"
in_step:
  en: "step {name}: {cause}"
  ru: "шаг {name}: {cause}"
  uk: "крок {name}: {cause}"
file_too_big:
  en: "the file is larger than {limit} kB"
  ru: "файл больше {limit} кБ"
  uk: "файл більший за {limit} кБ"
unreadable_file:
  en: "the file cannot be read: {cause}"
  ru: "не удаётся прочитать файл: {cause}"
  uk: "не вдається прочитати файл: {cause}"
not_a_mapping:
  en: "the file must consist of “key: value” lines"
  ru: "файл должен состоять из строк вида «ключ: значение»"
  uk: "файл має складатися з рядків вигляду «ключ: значення»"
missing_key:
  en: "“{key}” is missing"
  ru: "не хватает ключа «{key}»"
  uk: "бракує ключа «{key}»"
bad_value:
  en: "unusable value {key}: {cause}"
  ru: "недопустимое значение {key}: {cause}"
  uk: "неприпустиме значення {key}: {cause}"
not_a_step:
  en: "“{entry}” is not a step; a step is written as {{name: ..., formula: ...}}"
  ru: "«{entry}» — не шаг; шаг записывают так: {{name: ..., formula: ...}}"
  uk: "«{entry}» — не крок; крок записують так: {{name: ..., formula: ...}}"
name_twice:
  en: "the name {name} is used twice"
  ru: "имя {name} использовано дважды"
  uk: "ім’я {name} використано двічі"
reserved_name:
  en: "{name} is the name of a function, a constant or a unit; choose another"
  ru: "{name} — имя функции, постоянной или единицы; выберите другое"
  uk: "{name} — ім’я функції, сталої або одиниці; виберіть інше"
too_many_steps:
  en: "a solution may have at most {limit} steps"
  ru: "в решении может быть не более {limit} шагов"
  uk: "у розв’язанні може бути не більше {limit} кроків"
method_loop:
  en: "method {name} uses itself"
  ru: "методика {name} ссылается сама на себя"
  uk: "методика {name} посилається сама на себе"
unknown_tables:
  en: "there is no table or function “{name}”{hint}"
  ru: "нет таблицы или функции «{name}»{hint}"
  uk: "немає таблиці або функції «{name}»{hint}"
unknown_methods:
  en: "there is no method “{name}”{hint}"
  ru: "нет методики «{name}»{hint}"
  uk: "немає методики «{name}»{hint}"
unknown_function:
  en: "there is no installed figure or procedure “{name}”; a picture of your own must be PNG, JPEG or SVG"
  ru: "нет установленного рисунка или процедуры «{name}»; свой рисунок должен быть в формате PNG, JPEG или SVG"
  uk: "немає встановленого рисунка або процедури «{name}»; власний рисунок має бути у форматі PNG, JPEG або SVG"
unknown_column:
  en: "table {table} has no column “{name}”{hint}"
  ru: "в таблице {table} нет столбца «{name}»{hint}"
  uk: "у таблиці {table} немає стовпця «{name}»{hint}"
solver_failed:
  en: "the Python solver failed: {cause}"
  ru: "сбой в решении на Python: {cause}"
  uk: "збій у розв’язанні на Python: {cause}"
empty_table:
  en: "a table needs a heading row and at least one more"
  ru: "в таблице должны быть строка заголовков и хотя бы одна строка данных"
  uk: "у таблиці мають бути рядок заголовків і хоча б один рядок даних"
bad_heading:
  en: "heading “{heading}” should be a name with its unit, such as d [mm]"
  ru: "заголовок «{heading}» должен быть именем с единицей, например d [mm]"
  uk: "заголовок «{heading}» має бути ім’ям з одиницею, наприклад d [mm]"
too_many_cells:
  en: "the row has more cells than the heading; with decimal commas, separate the cells with semicolons"
  ru: "в строке больше ячеек, чем в заголовке; при десятичных запятых разделяйте ячейки точкой с запятой"
  uk: "у рядку більше клітинок, ніж у заголовку; за десяткових ком розділяйте клітинки крапкою з комою"
not_a_number:
  en: "{name}: “{text}” is not a number"
  ru: "{name}: «{text}» — не число"
  uk: "{name}: «{text}» — не число"
not_listed:
  en: "{name}: “{text}” is not among its known values: {known}"
  ru: "{name}: «{text}» нет среди известных значений: {known}"
  uk: "{name}: «{text}» немає серед відомих значень: {known}"
column_unit:
  en: "the table gives {name} in {unit}, but the problem declares {declared}"
  ru: "в таблице {name} дано в {unit}, а в задаче объявлено {declared}"
  uk: "у таблиці {name} подано в {unit}, а в задачі оголошено {declared}"
ten_rows:
  en: "a table indexed by one digit needs the ten variants 0 to 9"
  ru: "в таблице, которую выбирают по одной цифре, нужны десять вариантов от 0 до 9"
  uk: "у таблиці, яку вибирають за однією цифрою, потрібні десять варіантів від 0 до 9"
series_unit:
  en: "the first column of {table} is not a series of values in {unit}"
  ru: "первый столбец таблицы {table} — не ряд значений в {unit}"
  uk: "перший стовпець таблиці {table} — не ряд значень у {unit}"
empty_cell:
  en: "row {row} has no value of {column}"
  ru: "в строке {row} нет значения {column}"
  uk: "у рядку {row} немає значення {column}"
nothing_fits:
  en: "no row of {table} meets the conditions"
  ru: "ни одна строка таблицы {table} не удовлетворяет условиям"
  uk: "жоден рядок таблиці {table} не задовольняє умови"
no_default:
  en: "no default value lies within what may be chosen"
  ru: "ни одно значение по умолчанию не попадает в допустимые"
  uk: "жодне типове значення не потрапляє до допустимих"
bad_statement:
  en: "the statement cannot be filled in ({cause}); write values as {{{{ F }}}}, {{{{ F.eq }}}} or {{{{ F.number }}}}, with two braces on each side"
  ru: "не удаётся заполнить условие ({cause}); значения пишут как {{{{ F }}}}, {{{{ F.eq }}}} или {{{{ F.number }}}}, по две скобки с каждой стороны"
  uk: "не вдається заповнити умову ({cause}); значення пишуть як {{{{ F }}}}, {{{{ F.eq }}}} або {{{{ F.number }}}}, по дві дужки з кожного боку"
statement_logic:
  en: "a statement may only show values and use “if”"
  ru: "в условии можно только выводить значения и пользоваться «if»"
  uk: "в умові можна лише виводити значення й користуватися «if»"
statement_name:
  en: "the statement shows “{name}”, which is not a given or a constant{hint}"
  ru: "в условии выводится «{name}», но такого данного или постоянной нет{hint}"
  uk: "в умові виводиться «{name}», але таких даних або сталої немає{hint}"
bad_picture:
  en: "“{name}” is not a plain SVG, PNG or JPEG picture of at most {limit} MB; save it again as PNG"
  ru: "«{name}» — не обычный рисунок SVG, PNG или JPEG размером до {limit} МБ; сохраните его заново как PNG"
  uk: "«{name}» — не звичайний рисунок SVG, PNG або JPEG розміром до {limit} МБ; збережіть його знову як PNG"
figure_misfit:
  en: "figure {name} cannot be drawn from this problem's values: {cause}"
  ru: "рисунок {name} нельзя построить по величинам этой задачи: {cause}"
  uk: "рисунок {name} не можна побудувати за величинами цієї задачі: {cause}"
comma_in_series:
  en: "“{text}” may be one number or two; write decimals with a point, or put semicolons between the members"
  ru: "«{text}» может быть одним числом или двумя; пишите дроби с точкой либо разделяйте члены ряда точкой с запятой"
  uk: "«{text}» може бути одним числом або двома; пишіть дроби з крапкою або розділяйте члени ряду крапкою з комою"
unit_not_declared:
  en: "the table gives {name} in {unit}, but the problem gives it no unit; under “given”, write {name}: {unit}"
  ru: "в таблице {name} дано в {unit}, а в задаче единица не указана; напишите в «given» {name}: {unit}"
  uk: "у таблиці {name} подано в {unit}, а в задачі одиницю не вказано; напишіть у «given» {name}: {unit}"
word_for_number:
  en: "{name}: “{text}” is not a number; for words, write {name}: text under “given”"
  ru: "{name}: «{text}» — не число; если это слова, напишите в «given» {name}: text"
  uk: "{name}: «{text}» — не число; якщо це слова, напишіть у «given» {name}: text"
no_variant_table:
  en: "the problem's folder has no {name}; save the table of variants under that name, name its file under “variants”, or make one with problembank vary"
  ru: "в папке задачи нет {name}; сохраните таблицу вариантов под этим именем, укажите её файл в ключе «variants» или составьте её командой problembank vary"
  uk: "у папці задачі немає {name}; збережіть таблицю варіантів під цим ім’ям, вкажіть її файл у ключі «variants» або складіть її командою problembank vary"
bad_yaml:
  en: "this is not valid YAML; check that the line is indented like its neighbours, that its key has a colon, and that brackets and quotes are closed"
  ru: "ошибка в записи YAML; проверьте, что отступ у строки такой же, как у соседних, после ключа стоит двоеточие, а скобки и кавычки закрыты"
  uk: "помилка в записі YAML; перевірте, що відступ у рядка такий самий, як у сусідніх, після ключа стоїть двокрапка, а дужки й лапки закрито"
yaml_alias:
  en: "YAML aliases, tags and very deep nesting are not allowed; quote a value that begins with * or !"
  ru: "ссылки и метки YAML и очень глубокая вложенность не допускаются; значение, начинающееся с * или !, возьмите в кавычки"
  uk: "посилання й мітки YAML і дуже глибока вкладеність не допускаються; значення, що починається з * або !, візьміть у лапки"
yaml_indent:
  en: "the line is indented with a tab or a special space; indent it with ordinary spaces"
  ru: "отступ сделан табуляцией или особым пробелом; замените его обычными пробелами"
  uk: "відступ зроблено табуляцією або особливим пробілом; замініть його звичайними пробілами"
yaml_dash:
  en: "begin a step with a plain hyphen and a space: “- name: ...”"
  ru: "начинайте шаг обычным дефисом с пробелом: «- name: ...»"
  uk: "починайте крок звичайним дефісом із пробілом: «- name: ...»"
yaml_backslash:
  en: "double quotes swallow the backslash of LaTeX; use single quotes: '\\sigma'"
  ru: "в двойных кавычках обратная черта LaTeX теряется; поставьте одинарные: '\\sigma'"
  uk: "у подвійних лапках зворотна риска LaTeX губиться; поставте одинарні: '\\sigma'"
yaml_no_space:
  en: "put a space after the colon"
  ru: "поставьте пробел после двоеточия"
  uk: "поставте пробіл після двокрапки"
yaml_quote:
  en: "a text that has a colon, or begins with a bracket, must stand in single quotes: '[\\sigma]'"
  ru: "текст с двоеточием или со скобкой в начале нужно взять в одинарные кавычки: '[\\sigma]'"
  uk: "текст із двокрапкою або з дужкою на початку треба взяти в одинарні лапки: '[\\sigma]'"
decimal_comma:
  en: "inside brackets, “{text}” is two values; write {mended} with a point, or put a space after the comma"
  ru: "в скобках «{text}» — это два значения; напишите {mended} с точкой или поставьте пробел после запятой"
  uk: "у дужках «{text}» — це два значення; напишіть {mended} із крапкою або поставте пробіл після коми"
key_twice:
  en: "“{key}” × 2: a key may stand here only once; remove one, or begin a new step with “- ”"
  ru: "ключ «{key}» повторяется; уберите лишний или начните новый шаг с «- »"
  uk: "ключ «{key}» повторюється; приберіть зайвий або почніть новий крок із «- »"
bad_encoding:
  en: "the text cannot be read; save the file as UTF-8"
  ru: "не удаётся прочитать текст; сохраните файл в кодировке UTF-8"
  uk: "не вдається прочитати текст; збережіть файл у кодуванні UTF-8"
unknown_key:
  en: "unknown key “{key}”{hint}"
  ru: "неизвестный ключ «{key}»{hint}"
  uk: "невідомий ключ «{key}»{hint}"
torn_value:
  en: "; inside braces, quote a value that has a comma"
  ru: "; в фигурных скобках значение с запятой берут в кавычки"
  uk: "; у фігурних дужках значення з комою беруть у лапки"
keys_are:
  en: "; check its indent, or take one of: {keys}"
  ru: "; проверьте отступ или выберите из: {keys}"
  uk: "; перевірте відступ або виберіть із: {keys}"
look_alike:
  en: "; it looks like “{name}”, but one has a Cyrillic letter where the other has a Latin one: retype both"
  ru: "; оно похоже на «{name}», но в одном из них буква кириллическая, а в другом латинская: наберите оба заново"
  uk: "; воно схоже на «{name}», але в одному з них літера кирилична, а в іншому латинська: наберіть обидва знову"
outside_folder:
  en: "“{name}” leads out of the problem's folder; copy the file into the folder and give its name alone"
  ru: "«{name}» ведёт за пределы папки задачи; скопируйте файл в папку и укажите только его имя"
  uk: "«{name}» веде за межі папки задачі; скопіюйте файл у папку й вкажіть лише його ім’я"
outside_table:
  en: "table {table} has no value for {at}"
  ru: "в таблице {table} нет значения для {at}"
  uk: "у таблиці {table} немає значення для {at}"
outside_series:
  en: "{value} lies beyond the series"
  ru: "значение {value} выходит за пределы ряда"
  uk: "значення {value} виходить за межі ряду"
wants_share:
  en: "write it as 60% or 0.6"
  ru: "запишите его как 60% или 0.6"
  uk: "запишіть його як 60% або 0.6"
wants_one_of:
  en: "write one of: {known}"
  ru: "напишите одно из: {known}"
  uk: "напишіть одне з: {known}"
wants_limit:
  en: "it must be {sign} {limit}"
  ru: "оно должно быть {sign} {limit}"
  uk: "воно має бути {sign} {limit}"
wants_keys:
  en: "write “name: value” lines under it, indented, with a space after each colon"
  ru: "под ним нужны строки «имя: значение» с отступом и с пробелом после двоеточия"
  uk: "під ним потрібні рядки «ім’я: значення» з відступом і з пробілом після двокрапки"
wants_list:
  en: "write a list: [a, b], or lines that begin with “- ”"
  ru: "нужен список: [a, b] или строки, начинающиеся с «- »"
  uk: "потрібен список: [a, b] або рядки, що починаються з «- »"
wants_text:
  en: "write one text, in single quotes if it has brackets"
  ru: "нужен один текст; если в нём есть скобки, возьмите его в одинарные кавычки"
  uk: "потрібен один текст; якщо в ньому є дужки, візьміть його в одинарні лапки"
wants_number:
  en: "write a number, with a decimal point and no unit"
  ru: "нужно число с десятичной точкой, без единицы"
  uk: "потрібне число з десятковою крапкою, без одиниці"
wants_whole:
  en: "write a whole number"
  ru: "нужно целое число"
  uk: "потрібне ціле число"
wants_bool:
  en: "write true or false"
  ru: "напишите true (да) или false (нет)"
  uk: "напишіть true (так) або false (ні)"
not_a_language:
  en: "“{key}” is not en, ru or uk; quote a text that has commas or a colon"
  ru: "«{key}» — не en, ru или uk; текст с запятыми или двоеточием возьмите в кавычки"
  uk: "«{key}» — не en, ru чи uk; текст із комами або двокрапкою візьміть у лапки"
keyword:
  en: "“{name}” is a reserved word; write {name}_ instead"
  ru: "«{name}» — служебное слово; пишите {name}_"
  uk: "«{name}» — службове слово; пишіть {name}_"
bad_name:
  en: "“{name}” cannot be a name: use letters, digits and _, and put its printed form under “symbol”"
  ru: "«{name}» не годится как имя: используйте буквы, цифры и _, а обозначение для печати задайте в «symbol»"
  uk: "«{name}» не годиться як ім’я: використовуйте літери, цифри та _, а позначення для друку задайте в «symbol»"
one_kind:
  en: "step “{name}” needs exactly one of: {kinds}"
  ru: "в шаге «{name}» должен быть ровно один из ключей: {kinds}"
  uk: "у кроці «{name}» має бути рівно один із ключів: {kinds}"
stray_key:
  en: "“{key}” does not belong in a {kind} step; remove it, or make it a step of its own"
  ru: "ключу «{key}» не место в шаге {kind}; уберите его или сделайте отдельный шаг"
  uk: "ключу «{key}» не місце в кроці {kind}; приберіть його або зробіть окремий крок"
needs_of:
  en: "step “{name}” needs “of”: the value to round"
  ru: "в шаге «{name}» нужен ключ «of»: величина, которую округляют"
  uk: "у кроці «{name}» потрібен ключ «of»: величина, яку округлюють"
needs_default:
  en: "step “{name}” needs a “default”: the value that the key takes"
  ru: "в шаге «{name}» нужен ключ «default»: значение для образцового решения"
  uk: "у кроці «{name}» потрібен ключ «default»: значення для зразкового розв’язання"
value_in_given:
  en: "“given” takes only the unit of {name}; its values go into the table of variants, or one value under “constants”"
  ru: "в «given» указывают только единицу {name}; значения пишут в таблице вариантов, а единственное значение — в «constants»"
  uk: "у «given» вказують лише одиницю {name}; значення пишуть у таблиці варіантів, а єдине значення — у «constants»"
step_unit:
  en: "the formula gives {gives}, but the step has no unit; add “unit” with that or any unit of its kind"
  ru: "формула даёт {gives}, а единица шага не указана; добавьте «unit» с этой или однородной единицей"
  uk: "формула дає {gives}, а одиницю кроку не вказано; додайте «unit» із цією або однорідною одиницею"
set_later:
  en: "{name} is found only in a later step; move that step above this one"
  ru: "{name} вычисляется только в одном из следующих шагов; перенесите его выше"
  uk: "{name} обчислюється лише в одному з наступних кроків; перенесіть його вище"
date_for_number:
  en: "{name}: “{text}” is a date, which Excel has made of a number; format the column as text and type the number again"
  ru: "{name}: «{text}» — дата, в которую Excel превратил число; задайте столбцу текстовый формат и введите число заново"
  uk: "{name}: «{text}» — дата, на яку Excel перетворив число; задайте стовпцю текстовий формат і введіть число знову"
dash_for_number:
  en: "{name} has a dash; a dash is read as zero only for a force, a moment or a distributed load, so write the number that is meant"
  ru: "вместо {name} стоит прочерк; он читается как ноль только для силы, момента и распределённой нагрузки, поэтому впишите число"
  uk: "замість {name} стоїть прочерк; він читається як нуль лише для сили, моменту й розподіленого навантаження, тому впишіть число"
doubtful_power:
  en: "“{label}” does not say whether to multiply or divide the cells; put the power before the unit, as in “{name}, 10^3 N”, and they are multiplied by it"
  ru: "из заголовка «{label}» неясно, умножать числа или делить; поставьте множитель перед единицей, например «{name}, 10^3 Н», и числа будут на него умножены"
  uk: "із заголовка «{label}» незрозуміло, множити числа чи ділити; поставте множник перед одиницею, наприклад «{name}, 10^3 Н», і числа буде на нього помножено"
unknown_letter:
  en: "it is not clear which digit of the record book the letter “{letter}” of {name} stands for; in problem.yaml, give each letter its digit, as in “letters: {{{letter}: units}}”: units is the last, tens the second-last and hundreds the third-last"
  ru: "неясно, какую цифру шифра означает буква «{letter}» у величины {name}; укажите в problem.yaml цифру для каждой буквы, например «letters: {{{letter}: units}}»: units — последняя, tens — предпоследняя, hundreds — третья с конца"
  uk: "незрозуміло, яку цифру шифру означає літера «{letter}» у величини {name}; вкажіть у problem.yaml цифру для кожної літери, наприклад «letters: {{{letter}: units}}»: units — остання, tens — передостання, hundreds — третя з кінця"
picture_name:
  en: "the picture shows “{name}”, which is not a given or a constant{hint}"
  ru: "на рисунке выводится «{name}», но такого данного или постоянной нет{hint}"
  uk: "на рисунку виводиться «{name}», але таких даних або сталої немає{hint}"
picture_braces:
  en: "“{name}” has double braces that cannot be filled in; type F, F.eq, F.number or F.unit between them, all in one style"
  ru: "в «{name}» есть двойные фигурные скобки, которые не удаётся заполнить; наберите в них F, F.eq, F.number или F.unit, всё одним начертанием"
  uk: "у «{name}» є подвійні фігурні дужки, які не вдається заповнити; наберіть у них F, F.eq, F.number або F.unit, усе одним накресленням"
