nothing_asked:
  en: "no step is asked; add “ask: true” to those that the student answers"
  ru: "ни один шаг не запрашивается; добавьте «ask: true» к тем, на которые отвечает студент"
  uk: "жоден крок не запитується; додайте «ask: true» до тих, на які відповідає студент"
unsound:
  en: "variant {variant}: the condition {name} fails with every default choice"
  ru: "вариант {variant}: условие {name} не выполняется ни при каких значениях по умолчанию"
  uk: "варіант {variant}: умова {name} не виконується за жодних типових значень"
example:
  en: "example {n} expects {name} = {wanted}, but the solution gives {got}"
  ru: "в примере {n} ожидается {name} = {wanted}, а решение даёт {got}"
  uk: "у прикладі {n} очікується {name} = {wanted}, а розв’язання дає {got}"
empty_statement:
  en: "the statement is empty"
  ru: "условие пустое"
  uk: "умова порожня"
not_shown:
  en: "the solution needs {name}, but the statement ({lang}) never shows it; add {{{{ {name} }}}} to it"
  ru: "для решения нужно {name}, но в условии ({lang}) оно не выводится; добавьте {{{{ {name} }}}}"
  uk: "для розв’язання потрібне {name}, але в умові ({lang}) воно не виводиться; додайте {{{{ {name} }}}}"
unexplained:
  en: "the sheet mentions {name} at step {step}, but has no line for it; ask it or show it"
  ru: "в бланке {name} упоминается в шаге {step}, но своей строки не имеет; добавьте «ask» или «show»"
  uk: "у бланку {name} згадується в кроці {step}, але свого рядка не має; додайте «ask» або «show»"
key_fails:
  en: "variant {variant}: the key itself, {name} = “{typed}”, is not marked correct"
  ru: "вариант {variant}: сам ключ, {name} = «{typed}», не засчитывается"
  uk: "варіант {variant}: сам ключ, {name} = «{typed}», не зараховується"
spoiled_passes:
  en: "variant {variant}: {name} earns full marks when it is 20 % off; narrow its tolerance"
  ru: "вариант {variant}: {name} засчитывается при ошибке в 20 %; уменьшите допуск"
  uk: "варіант {variant}: {name} зараховується за помилки у 20 %; зменште допуск"
honest_lost:
  en: "variant {variant}: a student who rounds to three figures loses {name} (“{typed}”); ask the values that it is computed from, or give it an absolute tolerance"
  ru: "вариант {variant}: студент, округляющий до трёх цифр, теряет балл за {name} («{typed}»); запросите величины, из которых оно вычисляется, или задайте абсолютный допуск"
  uk: "варіант {variant}: студент, який округлює до трьох цифр, втрачає бал за {name} («{typed}»); запитайте величини, з яких воно обчислюється, або задайте абсолютний допуск"
slip_missed:
  en: "variant {variant}: a mistake of 10 % or more in {name} (“{typed}”) goes unnoticed"
  ru: "вариант {variant}: ошибка в 10 % и более в {name} («{typed}») остаётся незамеченной"
  uk: "варіант {variant}: помилка в 10 % і більше у {name} («{typed}») лишається непоміченою"
later_lost:
  en: "variant {variant}: one slip costs a later step too, {name} = {typed}"
  ru: "вариант {variant}: из-за одной ошибки теряется и следующий шаг, {name} = {typed}"
  uk: "варіант {variant}: через одну помилку втрачається і наступний крок, {name} = {typed}"
twins:
  en: "variants whose answers would pass for another's: {n} ({pairs}); spread the data wider, or ask more steps"
  ru: "вариантов, ответы которых подходят и к другому: {n} ({pairs}); разнесите данные шире или запросите больше шагов"
  uk: "варіантів, відповіді яких підходять і до іншого: {n} ({pairs}); рознесіть дані ширше або запитайте більше кроків"
in_row:
  en: "variant {variant} ({rows}), {cause}; change the data or what the step uses"
  ru: "вариант {variant} ({rows}), {cause}; измените данные либо таблицу или формулу шага"
  uk: "варіант {variant} ({rows}), {cause}; змініть дані або таблицю чи формулу кроку"
row_of:
  en: "{file}, row {n}"
  ru: "{file}, строка {n}"
  uk: "{file}, рядок {n}"
both:
  en: "{first}; {second}"
  ru: "{first}; {second}"
  uk: "{first}; {second}"
also:
  en: "{cause}; the same in variants {variants}"
  ru: "{cause}; то же в вариантах {variants}"
  uk: "{cause}; те саме у варіантах {variants}"
out_of_line:
  en: "variant {variant}: {name} = {text} is far from the other values, {low} to {high}; correct it, or write “{text}!” if it is meant"
  ru: "вариант {variant}: {name} = {text} резко отличается от остальных значений, от {low} до {high}; исправьте его, а если так и нужно, напишите «{text}!»"
  uk: "варіант {variant}: {name} = {text} різко відрізняється від решти значень, від {low} до {high}; виправте його, а якщо так і треба, напишіть «{text}!»"
in_example:
  en: "example {n}: {cause}"
  ru: "пример {n}: {cause}"
  uk: "приклад {n}: {cause}"
unknown_latex:
  en: "the LaTeX command {command} is not known, and would be printed as it is; check its spelling, or type the sign itself"
  ru: "команда LaTeX {command} неизвестна и будет напечатана как есть; проверьте написание или введите сам знак"
  uk: "команда LaTeX {command} невідома й буде надрукована як є; перевірте написання або введіть сам знак"
lone_dollar:
  en: "a formula is opened with $ but never closed; add the second $"
  ru: "формула начата знаком $, но не закрыта; добавьте второй $"
  uk: "формулу почато знаком $, але не закрито; додайте другий $"
with_units:
  en: "{cause}; here {units}"
  ru: "{cause}; здесь {units}"
  uk: "{cause}; тут {units}"
and:
  en: "{first}, {second}"
  ru: "{first}, {second}"
  uk: "{first}, {second}"
in_unit:
  en: "{name} is in {unit}"
  ru: "{name} в {unit}"
  uk: "{name} у {unit}"
no_unit:
  en: "{name} has no unit"
  ru: "{name} без единицы"
  uk: "{name} без одиниці"
shared_braces:
  en: "LaTeX needs braces of its own around a value; write \\sqrt{{ {{{{ F }}}} }}, with spaces"
  ru: "в LaTeX вокруг значения нужны свои фигурные скобки; пишите \\sqrt{{ {{{{ F }}}} }}, с пробелами"
  uk: "у LaTeX навколо значення потрібні власні фігурні дужки; пишіть \\sqrt{{ {{{{ F }}}} }}, із пробілами"
not_read:
  en: "this file is not read, because {used} is; delete the one that is out of date"
  ru: "этот файл не используется, читается {used}; удалите устаревший из них"
  uk: "цей файл не використовується, читається {used}; видаліть застарілий із них"
no_picture:
  en: "the problem's folder has no picture “{name}”; save it there as PNG, JPEG or SVG{hint}"
  ru: "в папке задачи нет рисунка «{name}»; сохраните его туда как PNG, JPEG или SVG{hint}"
  uk: "у папці задачі немає рисунка «{name}»; збережіть його туди як PNG, JPEG або SVG{hint}"
gives_away:
  en: "{name} has a box on the form only for some values of {step}, which gives that answer away; ask it in every case, or not at all"
  ru: "строка {name} есть в бланке лишь при некоторых значениях {step} и подсказывает этот ответ; запрашивайте её всегда или никогда"
  uk: "рядок {name} є в бланку лише за деяких значень {step} і підказує цю відповідь; запитуйте його завжди або ніколи"
result_not_asked:
  en: "the result “{result}” is not a step that the student answers{hint}"
  ru: "результат «{result}» не относится к шагам, на которые отвечает студент{hint}"
  uk: "результат «{result}» не належить до кроків, на які відповідає студент{hint}"
no_result:
  en: "variant {variant} asks for none of the results"
  ru: "в варианте {variant} не спрашивается ни один из результатов"
  uk: "у варіанті {variant} не запитується жоден із результатів"
choice_as_quiz:
  en: "step {name}: every option of a “choice” earns full marks, and nothing uses this one; for a question with a right answer write “options”, with “right:” before the right one"
  ru: "шаг {name}: в «choice» засчитывается любой ответ, а этот выбор нигде не используется; для вопроса с верным ответом напишите «options» и поставьте «right:» перед верным"
  uk: "крок {name}: у «choice» зараховується будь-яка відповідь, а цей вибір ніде не використано; для запитання з правильною відповіддю напишіть «options» і поставте «right:» перед правильною"
second_picture:
  en: "a picture in the statement is printed as text: only one is shown, and its file must lie in the problem's folder"
  ru: "рисунок в условии печатается как текст: показывается только один, и его файл должен лежать в папке задачи"
  uk: "рисунок в умові друкується як текст: показується лише один, і його файл має лежати в теці задачі"
footnote:
  en: "“{text}” is read without its footnote; put what the note says into the problem, and remove the mark"
  ru: "«{text}» прочитано без сноски; перенесите её содержание в задачу и уберите знак сноски"
  uk: "«{text}» прочитано без виноски; перенесіть її зміст у задачу й приберіть знак виноски"
two_readings:
  en: "{name}: “{text}” is read as one number, a fraction or a power; correct it, or write “{text}{sign}” if that is meant"
  ru: "{name}: «{text}» прочитано как одно число — дробь или степень; исправьте, а если так и нужно, напишите «{text}{sign}»"
  uk: "{name}: «{text}» прочитано як одне число — дріб або степінь; виправте, а якщо так і треба, напишіть «{text}{sign}»"
turns_or_radians:
  en: "{name} is given in 1/s, which is read as rad/s; write rad/s or rev/s in the heading"
  ru: "{name} дано в с⁻¹, и это прочитано как рад/с; напишите в заголовке рад/с или об/с"
  uk: "{name} задано в с⁻¹, і це прочитано як рад/с; напишіть у заголовку рад/с або об/с"
unit_nearby:
  en: "the heading of {name} has no unit, so it is read in {own}, though the table mentions {unit}; write the unit after {name}"
  ru: "в заголовке {name} нет единицы, поэтому числа прочитаны в {own}, хотя в таблице встречается {unit}; напишите единицу после {name}"
  uk: "у заголовку {name} немає одиниці, тому числа прочитано в {own}, хоча в таблиці трапляється {unit}; напишіть одиницю після {name}"
other_digit:
  en: "the table says “{text}”, but its rows are read as whole variants; head their numbers “Second-last digit”, or put letters under the columns"
  ru: "в таблице сказано «{text}», но её строки прочитаны как целые варианты; озаглавьте их номера «Предпоследняя цифра шифра» или поставьте буквы под столбцами"
  uk: "у таблиці сказано «{text}», але її рядки прочитано як цілі варіанти; дайте їхнім номерам заголовок «Передостання цифра шифру» або поставте літери під стовпцями"
gaps:
  en: "the table lacks variants {variants}; students whose numbers it lacks get other rows than the guide gives them"
  ru: "в таблице пропущены варианты {variants}; студенты, чьих номеров в ней нет, получат не те строки, что в методических указаниях"
  uk: "у таблиці пропущено варіанти {variants}; студенти, чиїх номерів у ній немає, отримають не ті рядки, що в методичних вказівках"
two_arguments:
  en: "step {name}: “{text}” is read as two numbers; write a decimal with a point, or put a space after the comma"
  ru: "шаг {name}: «{text}» прочитано как два числа; дробь пишите с точкой, а после запятой между числами ставьте пробел"
  uk: "крок {name}: «{text}» прочитано як два числа; дріб пишіть із крапкою, а після коми між числами ставте пробіл"
own_factor:
  en: "step {name}: if the factor {text} converts units, remove it, since they are converted for you; an empirical formula names its units under “units”"
  ru: "шаг {name}: если множитель {text} переводит единицы, уберите его — они переводятся сами; для эмпирической формулы укажите единицы в «units»"
  uk: "крок {name}: якщо множник {text} переводить одиниці, приберіть його — вони переводяться самі; для емпіричної формули вкажіть одиниці в «units»"
bare_degrees:
  en: "step {name}: in “{text}” the number is taken for radians; write degrees as 90°"
  ru: "шаг {name}: в «{text}» число считается радианами; градусы пишите как 90°"
  uk: "крок {name}: у «{text}» число вважається радіанами; градуси пишіть як 90°"
degrees_twice:
  en: "step {name}: “{text}” converts degrees, but they are converted for you; leave the angle alone"
  ru: "шаг {name}: в «{text}» градусы переводятся вручную, а они переводятся сами; оставьте только угол"
  uk: "крок {name}: у «{text}» градуси переводяться вручну, а вони переводяться самі; залиште тільки кут"
angle_without_unit:
  en: "step {name}: the angle in “{text}” has no unit, so it is taken for radians; declare it in deg"
  ru: "шаг {name}: у угла в «{text}» нет единицы, поэтому он считается в радианах; укажите для него «град»"
  uk: "крок {name}: кут у «{text}» не має одиниці, тому вважається в радіанах; вкажіть для нього «град»"
key_without_unit:
  en: "step {name}: in “{text}” the table's column of angles has no unit, so it is taken for radians; add “, deg” to its heading"
  ru: "шаг {name}: в «{text}» у столбца углов в таблице нет единицы, поэтому он считается в радианах; допишите в его заголовок «, град»"
  uk: "крок {name}: у «{text}» стовпець кутів у таблиці не має одиниці, тому вважається в радіанах; допишіть у його заголовок «, град»"
unused_given:
  en: "{name} is given, but no step or scheme uses it; see that it is not left out of the solution"
  ru: "величина {name} дана, но не входит ни в один шаг и ни в одну схему; проверьте, не забыта ли она в решении"
  uk: "величину {name} задано, але вона не входить до жодного кроку чи схеми; перевірте, чи не забуто її в розв’язанні"
larger_first:
  en: "row {first} is larger than row {second} below it, and the first row that will do is selected; order the rows from small to large"
  ru: "строка {first} больше стоящей ниже строки {second}, а выбирается первая подходящая; расположите строки по возрастанию"
  uk: "рядок {first} більший за рядок {second}, що стоїть нижче, а вибирається перший придатний; розташуйте рядки за зростанням"
key_twice:
  en: "the table has two different rows for {text}, and only one of them is read; correct one, or name all the key columns under “keys”"
  ru: "в таблице две разные строки для {text}, а читается только одна; исправьте одну из них или перечислите все ключевые столбцы в «keys»"
  uk: "у таблиці два різні рядки для {text}, а читається лише один; виправте один із них або перелічіть усі ключові стовпці в «keys»"
right_as_text:
  en: "“{text}” is taken for a wrong option; write “right: ” in small letters, with a space after the colon"
  ru: "«{text}» считается неверным ответом; пишите «right: » строчными буквами и с пробелом после двоеточия"
  uk: "«{text}» вважається хибною відповіддю; пишіть «right: » малими літерами й із пробілом після двокрапки"
