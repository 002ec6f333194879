syntax:
  en: "“{formula}” is not a formula; use numbers, names, + - * / ^ and round brackets, and write every product with *"
  ru: "«{formula}» — не формула; используйте числа, имена, + - * / ^ и круглые скобки, а умножение всегда пишите знаком *"
  uk: "«{formula}» — не формула; використовуйте числа, імена, + - * / ^ і круглі дужки, а множення завжди пишіть знаком *"
comma:
  en: "“{formula}” has a stray comma; in formulas, write decimals with a point"
  ru: "в «{formula}» лишняя запятая; в формулах дроби пишут через точку"
  uk: "у «{formula}» зайва кома; у формулах дроби пишуть через крапку"
too_long:
  en: "a formula may have at most {length} signs and {depth} levels; split it into steps"
  ru: "в формуле может быть не более {length} знаков и {depth} уровней; разбейте её на шаги"
  uk: "у формулі може бути не більше {length} знаків і {depth} рівнів; розбийте її на кроки"
unknown_name:
  en: "unknown name “{name}”{hint}"
  ru: "неизвестное имя «{name}»{hint}"
  uk: "невідоме ім’я «{name}»{hint}"
mixed:
  en: "the units do not agree in “{piece}”: {a} and {b}"
  ru: "в «{piece}» не согласуются единицы: {a} и {b}"
  uk: "у «{piece}» не узгоджуються одиниці: {a} і {b}"
wrong_unit:
  en: "the formula gives {gives}, but the step's unit is {unit}"
  ru: "формула даёт {gives}, а единица шага — {unit}"
  uk: "формула дає {gives}, а одиниця кроку — {unit}"
wrong_form:
  en: "“{piece}” mixes up numbers, text and catalogue rows"
  ru: "в «{piece}» перепутаны числа, текст и строки каталога"
  uk: "у «{piece}» переплутано числа, текст і рядки каталогу"
scheme_in_quotes:
  en: '“{piece}”: put the number of a scheme in quotes, as in scheme == "1"'
  ru: '«{piece}»: номер схемы пишут в кавычках, например scheme == "1"'
  uk: '«{piece}»: номер схеми пишуть у лапках, наприклад scheme == "1"'
not_a_condition:
  en: "“{piece}” should be a condition, such as a <= b"
  ru: "«{piece}» должно быть условием, например a <= b"
  uk: "«{piece}» має бути умовою, наприклад a <= b"
not_a_row:
  en: "in “{piece}”, the name before the point is not a catalogue row"
  ru: "в «{piece}» имя перед точкой — не строка каталога"
  uk: "у «{piece}» ім’я перед крапкою — не рядок каталогу"
arguments:
  en: "{name} needs these arguments: {n}"
  ru: "для {name} нужны аргументы: {n}"
  uk: "для {name} потрібні аргументи: {n}"
exponent:
  en: "in “{piece}” a value with a unit needs a plain number as its power"
  ru: "в «{piece}» величину с единицей можно возводить только в числовую степень"
  uk: "у «{piece}» величину з одиницею можна підносити лише до числового степеня"
degrees:
  en: "“{piece}” takes radians; write degrees as 20*deg"
  ru: "в «{piece}» угол берётся в радианах; градусы пишут так: 20*deg"
  uk: "у «{piece}» кут береться в радіанах; градуси пишуть так: 20*deg"
conversion:
  en: "the formula seems to convert {unit} itself, but units are converted automatically; remove the factor, or name the units of its inputs under “units”"
  ru: "похоже, формула сама пересчитывает {unit}, но единицы переводятся автоматически; уберите множитель или укажите единицы входящих величин в «units»"
  uk: "схоже, формула сама перераховує {unit}, але одиниці переводяться автоматично; приберіть множник або вкажіть одиниці вхідних величин в «units»"
unit_not_named:
  en: "“units” must say in which unit {name} is taken"
  ru: "в «units» нужно указать, в каких единицах берётся {name}"
  uk: "в «units» треба вказати, у яких одиницях береться {name}"
not_empirical:
  en: "“{piece}” cannot stand in a formula with “units”; make it a step of its own"
  ru: "«{piece}» нельзя использовать в формуле с «units»; вынесите в отдельный шаг"
  uk: "«{piece}» не можна вживати у формулі з «units»; винесіть в окремий крок"
no_value:
  en: "“{formula}” has no finite value for these numbers"
  ru: "«{formula}» при этих числах не имеет конечного значения"
  uk: "«{formula}» за цих чисел не має скінченного значення"
left_side:
  en: "“{formula}” should be the right-hand side alone; to compare, write =="
  ru: "в «{formula}» нужна только правая часть; для сравнения пишите =="
  uk: "у «{formula}» потрібна лише права частина; для порівняння пишіть =="
brackets:
  en: "“{formula}” has a bracket without its pair"
  ru: "в «{formula}» есть скобка без пары"
  uk: "у «{formula}» є дужка без пари"
bare_number:
  en: "the units do not agree in “{piece}”: {a} and {b}; give a number its unit, as in 5*mm, or put it under “constants”"
  ru: "в «{piece}» не согласуются единицы: {a} и {b}; припишите числу единицу, например 5*mm, или вынесите его в «constants»"
  uk: "у «{piece}» не узгоджуються одиниці: {a} і {b}; допишіть до числа одиницю, наприклад 5*mm, або винесіть його в «constants»"
