no_file:
  en: "there is no such file or folder"
  ru: "такого файла или папки нет"
  uk: "такого файлу або теки немає"
is_folder:
  en: "this is a folder, and a file is needed"
  ru: "это папка, а нужен файл"
  uk: "це тека, а потрібен файл"
cannot_open:
  en: "the file cannot be opened ({cause}); close it if another program has it open"
  ru: "файл не открывается ({cause}); закройте его, если он открыт в другой программе"
  uk: "файл не відкривається ({cause}); закрийте його, якщо він відкритий в іншій програмі"
empty:
  en: "the file is empty"
  ru: "файл пуст"
  uk: "файл порожній"
not_a_table:
  en: "this is not a table in CSV, TSV, XLSX, XLS, ODS or DOCX"
  ru: "это не таблица в формате CSV, TSV, XLSX, XLS, ODS или DOCX"
  uk: "це не таблиця у форматі CSV, TSV, XLSX, XLS, ODS або DOCX"
web_page:
  en: "this is a web page or XML, whatever its name; open it in a spreadsheet and save it as XLSX"
  ru: "на деле это веб-страница или XML; откройте файл в электронной таблице и сохраните как XLSX"
  uk: "насправді це вебсторінка або XML; відкрийте файл в електронній таблиці та збережіть як XLSX"
damaged:
  en: "the file is damaged or protected by a password; save it again, or ask for another copy"
  ru: "файл повреждён или защищён паролем; сохраните его заново или запросите другую копию"
  uk: "файл пошкоджено або захищено паролем; збережіть його знову або попросіть іншу копію"
password:
  en: "the file is protected by a password; save it without one"
  ru: "файл защищён паролем; сохраните его без пароля"
  uk: "файл захищено паролем; збережіть його без пароля"
too_large:
  en: "the file is larger than the limit of {limit} MB"
  ru: "файл больше допустимых {limit} МБ"
  uk: "файл більший за допустимі {limit} МБ"
unpacks_too_large:
  en: "the file unpacks to more than the limit of {limit} MB"
  ru: "в распакованном виде файл больше допустимых {limit} МБ"
  uk: "у розпакованому вигляді файл більший за допустимі {limit} МБ"
too_many_rows:
  en: "the table goes past the limit of {limit} rows"
  ru: "в таблице больше допустимых {limit} строк"
  uk: "у таблиці більше за допустимі {limit} рядків"
too_many_columns:
  en: "the table goes past the limit of {limit} columns"
  ru: "в таблице больше допустимых {limit} столбцов"
  uk: "у таблиці більше за допустимі {limit} стовпців"
too_many_cells:
  en: "the tables span more than the limit of {limit} cells in all"
  ru: "таблицы занимают в сумме больше допустимых {limit} ячеек"
  uk: "таблиці займають разом більше за допустимі {limit} клітинок"
too_many_files:
  en: "the folder or archive holds more than the limit of {limit} files"
  ru: "в папке или архиве больше допустимых {limit} файлов"
  uk: "у теці чи архіві більше за допустимі {limit} файлів"
no_tables:
  en: "the folder has no files"
  ru: "в папке нет файлов"
  uk: "у теці немає файлів"
guessed_encoding:
  en: "the encoding is uncertain; the file was read as {name}. If letters look wrong, name the right one with --encoding"
  ru: "кодировку не удалось определить уверенно; файл прочитан как {name}. Если буквы искажены, укажите кодировку параметром --encoding"
  uk: "кодування не вдалося визначити впевнено; файл прочитано як {name}. Якщо літери спотворені, вкажіть кодування параметром --encoding"
wrong_encoding:
  en: "the text is not valid {name}; save the file as UTF-8 or XLSX, or name its encoding with --encoding"
  ru: "текст не читается в кодировке {name}; сохраните файл в UTF-8 или XLSX либо укажите кодировку параметром --encoding"
  uk: "текст не читається в кодуванні {name}; збережіть файл в UTF-8 чи XLSX або вкажіть кодування параметром --encoding"
unknown_encoding:
  en: "“{name}” is not a known encoding; try utf-8, cp1251, koi8-r or cp866"
  ru: "неизвестная кодировка «{name}»; попробуйте utf-8, cp1251, koi8-r или cp866"
  uk: "невідоме кодування «{name}»; спробуйте utf-8, cp1251, koi8-r або cp866"
record_book_blank:
  en: "the record-book number is blank"
  ru: "не указан номер зачётной книжки"
  uk: "не вказано номер залікової книжки"
record_book_too_long:
  en: "the record-book number is longer than {limit} characters"
  ru: "номер зачётной книжки длиннее {limit} знаков"
  uk: "номер залікової книжки довший за {limit} знаки"
record_book_no_digits:
  en: "the record-book number “{text}” has no digits"
  ru: "в номере зачётной книжки «{text}» нет цифр"
  uk: "у номері залікової книжки «{text}» немає цифр"
record_book_rounded:
  en: "a spreadsheet rounded the record-book number to “{text}” and its last digits are gone; format the column as text and type it again"
  ru: "таблица округлила номер зачётной книжки до «{text}», и последние цифры потеряны; задайте столбцу текстовый формат и введите номер заново"
  uk: "таблиця округлила номер залікової книжки до «{text}», і останні цифри втрачено; задайте стовпцю текстовий формат і введіть номер знову"
record_book_date:
  en: "a spreadsheet turned the record-book number into the date {text}; format the column as text and type it again"
  ru: "таблица превратила номер зачётной книжки в дату {text}; задайте столбцу текстовый формат и введите номер заново"
  uk: "таблиця перетворила номер залікової книжки на дату {text}; задайте стовпцю текстовий формат і введіть номер знову"
zeros_restored:
  en: "record book {typed} is taken to be {known}: they differ only in leading zeros, which spreadsheets drop"
  ru: "зачётная книжка {typed} принята за {known}: они различаются только ведущими нулями, которые таблицы отбрасывают"
  uk: "залікову книжку {typed} прийнято за {known}: вони різняться лише початковими нулями, які таблиці відкидають"
zeros_ambiguous:
  en: "record book {typed} may have lost its leading zeros and fits several students: {known}"
  ru: "номер {typed}, возможно, потерял ведущие нули и подходит нескольким студентам: {known}"
  uk: "номер {typed}, можливо, втратив початкові нулі й підходить кільком студентам: {known}"
maybe_lost_zero:
  en: "record book {text} is shorter than others; check whether it has lost a leading zero"
  ru: "номер зачётной книжки {text} короче других; проверьте, не потерян ли ведущий ноль"
  uk: "номер залікової книжки {text} коротший за інші; перевірте, чи не втрачено початковий нуль"
unknown_role:
  en: "“{role}” is not something that a column can hold; choose from {roles}"
  ru: "«{role}» не может быть назначением столбца; выберите из: {roles}"
  uk: "«{role}» не може бути призначенням стовпця; виберіть із: {roles}"
two_columns:
  en: "several columns could be {role}: {headers}; choose one with --column {role}=HEADER, or by its letter"
  ru: "на роль {role} подходят несколько столбцов: {headers}; выберите один параметром --column {role}=ЗАГОЛОВОК или по его букве"
  uk: "на роль {role} підходять кілька стовпців: {headers}; виберіть один параметром --column {role}=ЗАГОЛОВОК або за його літерою"
no_such_column:
  en: "there is no column “{header}”; the headers seem to be {seen}"
  ru: "столбца «{header}» нет; заголовки, по-видимому, такие: {seen}"
  uk: "стовпця «{header}» немає; заголовки, схоже, такі: {seen}"
no_header:
  en: "no header row has {needed}; found {seen}. Rename the columns, or name them like --column record_book=B"
  ru: "нет строки заголовков, где были бы {needed}; найдено: {seen}. Переименуйте столбцы или укажите их так: --column record_book=B"
  uk: "немає рядка заголовків, де були б {needed}; знайдено: {seen}. Перейменуйте стовпці або вкажіть їх так: --column record_book=B"
roster_needs:
  en: "the columns name and record_book"
  ru: "столбцы «ФИО» (name) и «Зачётная книжка» (record_book)"
  uk: "стовпці «ПІБ» (name) і «Залікова книжка» (record_book)"
answers_need:
  en: "a record book, a name or an email, with either quantity and answer, or a column per answer such as 01.b_min"
  ru: "«Зачётная книжка» (record_book), «ФИО» или почта и либо «Величина» (quantity) и «Ответ» (answer), либо по столбцу на ответ, например 01.b_min"
  uk: "«Залікова книжка» (record_book), «ПІБ» чи пошта і або «Величина» (quantity) та «Відповідь» (answer), або по стовпцю на відповідь, наприклад 01.b_min"
sheet_skipped:
  en: "the sheet was left out: it is hidden or has no known header"
  ru: "лист пропущен: он скрыт или на нём нет знакомых заголовков"
  uk: "аркуш пропущено: він прихований або на ньому немає знайомих заголовків"
column_skipped:
  en: "column “{header}” was left out: an answer's header looks like 01.b_min"
  ru: "столбец «{header}» пропущен: заголовок ответа выглядит так: 01.b_min"
  uk: "стовпець «{header}» пропущено: заголовок відповіді має такий вигляд: 01.b_min"
file_left_out:
  en: "{cause} (the file was left out)"
  ru: "{cause} (файл пропущен)"
  uk: "{cause} (файл пропущено)"
row_left_out:
  en: "{cause} (the row was left out)"
  ru: "{cause} (строка пропущена)"
  uk: "{cause} (рядок пропущено)"
student_left_out:
  en: "{cause} (“{name}” was left out)"
  ru: "{cause} (запись «{name}» пропущена)"
  uk: "{cause} (запис «{name}» пропущено)"
extra_cells:
  en: "the row has more cells than the header; put quotes around a value with a comma, or separate cells with semicolons"
  ru: "в строке больше ячеек, чем в заголовке; возьмите значение с запятой в кавычки или разделяйте ячейки точкой с запятой"
  uk: "у рядку більше клітинок, ніж у заголовку; візьміть значення з комою в лапки або розділяйте клітинки крапкою з комою"
few_cells:
  en: "the row has fewer values than the header"
  ru: "в строке меньше значений, чем в заголовке"
  uk: "у рядку менше значень, ніж у заголовку"
no_students:
  en: "there are no students under the header"
  ru: "под заголовком нет ни одного студента"
  uk: "під заголовком немає жодного студента"
no_name:
  en: "record book {text} has no name beside it"
  ru: "у зачётной книжки {text} не указано имя"
  uk: "для залікової книжки {text} не вказано ім’я"
listed_twice:
  en: "duplicate of row {first}: {name} is counted once"
  ru: "повтор строки {first}: {name} учитывается один раз"
  uk: "повтор рядка {first}: {name} враховується один раз"
namesake:
  en: "{name} is also in row {first} with another record book; both are kept"
  ru: "{name} есть и в строке {first} с другой зачётной книжкой; оставлены обе записи"
  uk: "{name} є і в рядку {first} з іншою заліковою книжкою; залишено обидва записи"
shared_record_book:
  en: "duplicate record book {text}: it belongs to {name} in row {first}"
  ru: "повтор зачётной книжки {text}: в строке {first} она у студента {name}"
  uk: "повтор залікової книжки {text}: у рядку {first} її має студент {name}"
no_answers:
  en: "no answers were found"
  ru: "ответы не найдены"
  uk: "відповідей не знайдено"
no_quantity:
  en: "the quantity is not named"
  ru: "не указана величина"
  uk: "не вказано величину"
which_problem:
  en: "{student}: “{quantity}” fits none of the assigned problems, or more than one, so it was not marked; name the problem"
  ru: "{student}: «{quantity}» не подходит ни к одной выданной задаче или подходит к нескольким, ответ не проверен; укажите задачу"
  uk: "{student}: «{quantity}» не підходить до жодної виданої задачі або підходить до кількох, відповідь не перевірено; вкажіть задачу"
not_assigned:
  en: "{student}: problem {problem} is not assigned to this student, so its answers were not marked"
  ru: "{student}: задача {problem} этому студенту не выдавалась, ответы к ней не проверены"
  uk: "{student}: задачу {problem} цьому студентові не видавали, відповіді до неї не перевірено"
not_asked:
  en: "{student}: problem {problem} does not ask for “{name}”, so it was not marked; it asks for {asked}"
  ru: "{student}: в задаче {problem} не спрашивается «{name}», ответ не проверен; спрашиваются {asked}"
  uk: "{student}: у задачі {problem} не запитується «{name}», відповідь не перевірено; запитуються {asked}"
repeated_answer:
  en: "{student}: repeated answer for {name} in problem {problem}; it replaces the one in row {first}"
  ru: "{student}: повторный ответ для {name} в задаче {problem}; он заменяет ответ из строки {first}"
  uk: "{student}: повторна відповідь для {name} у задачі {problem}; вона замінює відповідь із рядка {first}"
form_damaged:
  en: "the service column of the answer form is damaged; copy the answers into a fresh form"
  ru: "служебный столбец бланка ответов повреждён; перенесите ответы в чистый бланк"
  uk: "службовий стовпець бланка відповідей пошкоджено; перенесіть відповіді в чистий бланк"
borrowed_form:
  en: "the form was issued to record book {issued} but now says {typed}; it is marked as {typed}"
  ru: "бланк выдан на зачётную книжку {issued}, а теперь в нём стоит {typed}; он проверен как работа {typed}"
  uk: "бланк видано на залікову книжку {issued}, а тепер у ньому стоїть {typed}; його перевірено як роботу {typed}"
no_variants:
  en: "no table of variants was found; it needs a header “variant” with numbers below it or beside it"
  ru: "таблица вариантов не найдена; нужен заголовок «Вариант» с номерами под ним или справа от него"
  uk: "таблицю варіантів не знайдено; потрібен заголовок «Варіант» із номерами під ним або праворуч від нього"
bad_variant:
  en: "“{text}” is not a variant from 00 to 99"
  ru: "«{text}» не является номером варианта от 00 до 99"
  uk: "«{text}» не є номером варіанта від 00 до 99"
repeated_variant:
  en: "variant {variant} is repeated; it is first in row {first}"
  ru: "вариант {variant} повторяется; впервые он встречается в строке {first}"
  uk: "варіант {variant} повторюється; уперше він трапляється в рядку {first}"
empty_cell:
  en: "variant {variant} has no value for {name}"
  ru: "в варианте {variant} нет значения {name}"
  uk: "у варіанті {variant} немає значення {name}"
missing_name:
  en: "the table has no {name}; it has {seen}. {hint}"
  ru: "в таблице нет {name}; есть {seen}. {hint}"
  uk: "у таблиці немає {name}; є {seen}. {hint}"
case_differs:
  en: "Capital and small letters differ"
  ru: "Заглавные и строчные буквы различаются"
  uk: "Великі й малі літери розрізняються"
name_the_column:
  en: "Write {name} in its column's heading, or give the heading as its label or symbol under given"
  ru: "Впишите {name} в заголовок нужного столбца или укажите этот заголовок в given как label или symbol"
  uk: "Впишіть {name} у заголовок потрібного стовпця або вкажіть цей заголовок у given як label чи symbol"
no_letter:
  en: "other columns say by which digit of the record book they are read, but that of {name} does not; give it a letter too"
  ru: "у других столбцов указано, по какой цифре шифра они выбираются, а у {name} — нет; поставьте букву и здесь"
  uk: "в інших стовпців зазначено, за якою цифрою шифру їх вибирають, а в {name} — ні; поставте літеру й тут"
no_variant_number:
  en: "the row has no number of a variant; if Word numbers the rows itself, type the numbers in"
  ru: "в строке нет номера варианта; если строки нумерует сам Word, впишите номера вручную"
  uk: "у рядку немає номера варіанта; якщо рядки нумерує сам Word, впишіть номери вручну"
repeated_name:
  en: "the table has {name} twice"
  ru: "{name} встречается в таблице дважды"
  uk: "{name} трапляється в таблиці двічі"
label_unit:
  en: "the unit “{unit}” of {name} is not known"
  ru: "неизвестная единица «{unit}» у величины {name}"
  uk: "невідома одиниця «{unit}» у величини {name}"
unit_changes:
  en: "{name} has another unit here than earlier in the table"
  ru: "у {name} здесь другая единица, чем выше в таблице"
  uk: "{name} тут має іншу одиницю, ніж вище в таблиці"
rejoined:
  en: "a comma without quotes split the answer into two cells; it was read as “{typed}”"
  ru: "запятая без кавычек разбила ответ на две ячейки; он прочитан как «{typed}»"
  uk: "кома без лапок розбила відповідь на дві клітинки; її прочитано як «{typed}»"
archive:
  en: "this is an archive, and one table is needed here; unpack it first"
  ru: "это архив, а здесь нужна одна таблица; сначала распакуйте его"
  uk: "це архів, а тут потрібна одна таблиця; спершу розпакуйте його"
two_groups:
  en: "duplicate record book {text}: it is also in row {first}, in another group; both are kept"
  ru: "повтор зачётной книжки {text}: она есть и в строке {first}, в другой группе; оставлены обе записи"
  uk: "повтор залікової книжки {text}: вона є і в рядку {first}, в іншій групі; залишено обидва записи"
by_place:
  en: "{student}: problem “{text}” is taken to be {problem}, which has that place on the student's sheet"
  ru: "{student}: «{text}» принято за задачу {problem}: под этим номером она стоит в задании студента"
  uk: "{student}: «{text}» прийнято за задачу {problem}: під цим номером вона стоїть у завданні студента"
too_deep:
  en: "archives lie inside one another more than {limit} deep; unpack this one first"
  ru: "глубина вложения архивов больше {limit}; сначала распакуйте этот архив"
  uk: "глибина вкладення архівів більша за {limit}; спершу розпакуйте цей архів"
too_intricate:
  en: "the document is too long or too deeply nested; copy its table into a new file"
  ru: "документ слишком длинный или слишком сложно устроен; скопируйте таблицу в новый файл"
  uk: "документ задовгий або має надто складну будову; скопіюйте таблицю в новий файл"
pdf:
  en: "this is a PDF, whose text is not read; ask for the file that it was made from, or type the values in"
  ru: "это PDF, текст из него не читается; запросите исходный файл или введите значения вручную"
  uk: "це PDF, текст із нього не читається; попросіть вихідний файл або введіть значення вручну"
picture:
  en: "this is a photo or a scan, whose text is not read; ask for the file itself, or type the values in"
  ru: "это фотография или скан, текст с изображения не читается; запросите сам файл или введите значения вручную"
  uk: "це фотографія або скан, текст із зображення не читається; попросіть сам файл або введіть значення вручну"
other_archive:
  en: "only ordinary ZIP archives are opened; unpack this one first"
  ru: "открываются только обычные архивы ZIP; этот архив сначала распакуйте"
  uk: "відкриваються лише звичайні архіви ZIP; цей архів спершу розпакуйте"
other_document:
  en: "this is a document in a format such as DOC, RTF or ODT; open it and save it as DOCX"
  ru: "это документ в формате вроде DOC, RTF или ODT; откройте его и сохраните как DOCX"
  uk: "це документ у форматі на зразок DOC, RTF або ODT; відкрийте його та збережіть як DOCX"
other_workbook:
  en: "this is a file of Apple Numbers or Pages, or XLSB; open it and save it as XLSX or DOCX"
  ru: "это файл Apple Numbers или Pages либо XLSB; откройте его и сохраните как XLSX или DOCX"
  uk: "це файл Apple Numbers чи Pages або XLSB; відкрийте його та збережіть як XLSX або DOCX"
no_word_table:
  en: "the document has no table"
  ru: "в документе нет таблицы"
  uk: "у документі немає таблиці"
which_step:
  en: "{student}: “{quantity}” can mean {names}, so it was not marked; name it as the sheet does, with its symbol"
  ru: "{student}: «{quantity}» может означать {names}, ответ не проверен; назовите величину как на листе, вместе с обозначением"
  uk: "{student}: «{quantity}» може означати {names}, відповідь не перевірено; назвіть величину як на аркуші, разом із позначенням"
two_answers:
  en: "{student}: several columns give different answers for {name} in problem {problem}, so none was marked"
  ru: "{student}: в нескольких столбцах даны разные ответы для {name} в задаче {problem}, ни один не проверен"
  uk: "{student}: у кількох стовпцях подано різні відповіді для {name} у задачі {problem}, жодну не перевірено"
name_changed:
  en: "the form was issued to {issued}, and now bears the name {typed} over the same record book"
  ru: "бланк выдан на имя {issued}, а теперь в нём стоит {typed} при той же зачётной книжке"
  uk: "бланк видано на ім’я {issued}, а тепер у ньому стоїть {typed} за тієї самої залікової книжки"
other_sender:
  en: "the file bears the name {name}, but was handed in by {sender}"
  ru: "в файле указано имя {name}, а отправитель — {sender}"
  uk: "у файлі вказано ім’я {name}, а відправник — {sender}"
scratch_copy:
  en: "this copy of the form was left out: the sheet “{sheet}” counts"
  ru: "эта копия бланка пропущена: учитывается лист «{sheet}»"
  uk: "цю копію бланка пропущено: враховується аркуш «{sheet}»"
which_copy:
  en: "the workbook has several copies of the form, and it is not clear which holds the final answers"
  ru: "в книге несколько копий бланка, и неясно, в какой из них окончательные ответы"
  uk: "у книзі кілька копій бланка, і незрозуміло, у якій із них остаточні відповіді"
beside_boxes:
  en: "the cells for answers are empty, and a column beside them is filled in"
  ru: "ячейки для ответов пусты, а заполнен соседний столбец"
  uk: "клітинки для відповідей порожні, а заповнено сусідній стовпець"
blank_sheet:
  en: "the sheet of {student} has no answers in its boxes"
  ru: "на листе студента {student} в рамках нет ответов"
  uk: "на аркуші студента {student} у рамках немає відповідей"
sheet_damaged:
  en: "the sheet has lost the heading with its student or its problem; copy the answers into a fresh sheet"
  ru: "на листе нет шапки с данными студента или заголовка задачи; перенесите ответы в чистый лист"
  uk: "на аркуші немає шапки з даними студента або заголовка задачі; перенесіть відповіді в чистий аркуш"
day_or_month:
  en: "which row is the later depends on whether “{text}” begins with the day or the month"
  ru: "какая строка позже, зависит от того, день или месяц стоит первым в «{text}»"
  uk: "який рядок пізніший, залежить від того, день чи місяць стоїть першим у «{text}»"
unknown_time:
  en: "the student has several rows, and the time “{text}” is not understood"
  ru: "у студента несколько строк, а время «{text}» не удалось разобрать"
  uk: "студент має кілька рядків, а час «{text}» не вдалося розібрати"
struck_row:
  en: "row {row} is struck out"
  ru: "строка {row} зачёркнута"
  uk: "рядок {row} закреслено"
total_row:
  en: "this is a row of totals"
  ru: "это итоговая строка"
  uk: "це підсумковий рядок"
