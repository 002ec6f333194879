blank: {en: "there is no value", ru: "значение не указано", uk: "значення не вказано"}
too_long:
  en: "the text is too long to be an answer"
  ru: "текст слишком длинный для ответа"
  uk: "текст задовгий для відповіді"
not_a_number:
  en: "a number is needed here"
  ru: "здесь нужно число"
  uk: "тут потрібне число"
bad_number:
  en: "the number is written wrongly; write it like 1234.5"
  ru: "число записано с ошибкой; пишите так: 1234,5"
  uk: "число записано з помилкою; пишіть так: 1234,5"
ambiguous_comma:
  en: "the comma may mark decimals or thousands; write 1.25 or 1250"
  ru: "запятая может отделять и дробную часть, и тысячи; пишите 1.25 или 1250"
  uk: "кома може відділяти і дробову частину, і тисячі; пишіть 1.25 або 1250"
too_large: {en: "the number is too large", ru: "число слишком велико", uk: "число завелике"}
infinite:
  en: "a finite number is needed here"
  ru: "здесь нужно конечное число"
  uk: "тут потрібне скінченне число"
date:
  en: "the spreadsheet turned the number into a date; format the cell as text and type it again"
  ru: "таблица превратила число в дату; задайте ячейке текстовый формат и введите число заново"
  uk: "таблиця перетворила число на дату; задайте клітинці текстовий формат і введіть число знову"
cell_error:
  en: "the cell holds a spreadsheet error instead of a value"
  ru: "в ячейке вместо значения ошибка электронной таблицы"
  uk: "у клітинці замість значення помилка електронної таблиці"
arithmetic:
  en: "this is an expression; give its result as one number"
  ru: "это выражение; запишите его результат одним числом"
  uk: "це вираз; запишіть його результат одним числом"
several_values:
  en: "there is more than one value; give just one"
  ru: "указано несколько значений; оставьте одно"
  uk: "вказано кілька значень; залиште одне"
bad_angle:
  en: "an angle needs whole degrees, and minutes and seconds below 60"
  ru: "в записи угла градусы должны быть целыми, а минуты и секунды меньше 60"
  uk: "у записі кута градуси мають бути цілими, а мінути й секунди меншими за 60"
unknown_unit:
  en: "what follows the number is not a known unit"
  ru: "после числа стоит неизвестная единица измерения"
  uk: "після числа стоїть невідома одиниця вимірювання"
temperature_scale:
  en: "kelvins and degrees Celsius convert differently for a temperature and for its rise; use the unit on the form"
  ru: "кельвины и градусы Цельсия для температуры и для её прироста переводятся по-разному; используйте единицу из бланка"
  uk: "кельвіни й градуси Цельсія для температури та для її приросту переводяться по-різному; вживайте одиницю з бланка"
wrong_dimension:
  en: "the unit belongs to another kind of quantity"
  ru: "единица измерения относится к другой величине"
  uk: "одиниця вимірювання належить до іншої величини"
not_yes_no:
  en: "answer “yes” or “no”"
  ru: "ответьте «да» или «нет»"
  uk: "дайте відповідь «так» або «ні»"
cell_formula:
  en: "the cell holds a formula with no saved result; type the result"
  ru: "в ячейке формула без сохранённого результата; впишите результат"
  uk: "у клітинці формула без збереженого результату; впишіть результат"
hedged:
  en: "the answer is not definite; give one value"
  ru: "ответ неопределённый; укажите одно значение"
  uk: "відповідь невизначена; вкажіть одне значення"
negated:
  en: "the answer has a negation in it; give the value alone"
  ru: "в ответе есть отрицание; укажите только само значение"
  uk: "у відповіді є заперечення; вкажіть лише саме значення"
altered:
  en: "a word here may change the value; give it in figures, with its sign"
  ru: "слово в ответе может менять значение; запишите значение цифрами, со знаком"
  uk: "слово у відповіді може змінювати значення; запишіть значення цифрами, зі знаком"
only_limit:
  en: "this is a limit; give the value itself"
  ru: "указана граница; запишите само значение"
  uk: "вказано межу; запишіть саме значення"
not_understood:
  en: "the value cannot be told from the rest; give it alone"
  ru: "не удалось выделить значение; укажите только его"
  uk: "не вдалося виділити значення; вкажіть лише його"
no_designation:
  en: "the designation is not recognised; write it as the table does"
  ru: "обозначение не распознано; запишите его так, как в таблице"
  uk: "позначення не розпізнано; запишіть його так, як у таблиці"
other_item:
  en: "the designation and its description do not agree; give the designation alone"
  ru: "обозначение и его описание расходятся; укажите только обозначение"
  uk: "позначення та його опис не збігаються; вкажіть лише позначення"
not_a_shape:
  en: "the shape is not clear; write 1 (constant), 2 (sloping), 3 (parabola ∩) or 4 (parabola ∪)"
  ru: "вид эпюры неясен; напишите 1 (постоянная), 2 (наклонная), 3 (парабола ∩) или 4 (парабола ∪)"
  uk: "вигляд епюри незрозумілий; напишіть 1 (стала), 2 (похила), 3 (парабола ∩) або 4 (парабола ∪)"
