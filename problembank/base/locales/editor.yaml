not_stored:
  en: "the store does not hold the problem {id} in the version that the work names"
  ru: "в базе нет задачи {id} в той версии, которая указана в работе"
  uk: "у базі немає задачі {id} у тій версії, яку вказано в роботі"
too_slow:
  en: "solving the problem {id} took more than {seconds} s, so nothing was issued. Simplify it, or issue it without personal numbers"
  ru: "решение задачи {id} заняло больше {seconds} с, поэтому ничего не выдано. Упростите задачу или выдайте её без индивидуальных данных"
  uk: "розв’язання задачі {id} тривало понад {seconds} с, тому нічого не видано. Спростіть задачу або видайте її без індивідуальних даних"
deleted:
  en: "the problem {id} was deleted. Bring it back under “My problems”, or take it out of the work"
  ru: "задача {id} удалена. Верните её на странице «Мои задачи» или уберите из работы"
  uk: "задачу {id} видалено. Поверніть її на сторінці «Мої задачі» або вилучіть із роботи"
not_checked:
  en: "the problem {id} has not been checked yet. Open it under “My problems”, and it will be"
  ru: "задача {id} ещё не проверена. Откройте её на странице «Мои задачи», и проверка начнётся сама"
  uk: "задачу {id} ще не перевірено. Відкрийте її на сторінці «Мої задачі», і перевірка почнеться сама"
has_faults:
  en: "the problem {id} has faults, so it cannot be issued. Open it under “My problems” to see them"
  ru: "в задаче {id} есть ошибки, поэтому выдать её нельзя. Откройте её на странице «Мои задачи», чтобы их увидеть"
  uk: "у задачі {id} є помилки, тому видати її не можна. Відкрийте її на сторінці «Мої задачі», щоб їх побачити"
is_code:
  en: "this is a program, and programs are never taken in the browser. Write the solution as steps"
  ru: "это программа, а программы через браузер не принимаются. Запишите решение шагами"
  uk: "це програма, а програми через браузер не приймаються. Запишіть розв’язок кроками"
bad_kind:
  en: "a problem can hold only these kinds of file: {known}"
  ru: "в задаче могут быть только такие файлы: {known}"
  uk: "у задачі можуть бути лише такі файли: {known}"
bad_table_kind:
  en: "a variant table is a CSV, XLSX or DOCX file. Save it as one of these, or copy the table and paste it into the box"
  ru: "таблица вариантов принимается в виде CSV, XLSX или DOCX. Сохраните её в одном из этих форматов или скопируйте и вставьте в поле"
  uk: "таблиця варіантів приймається як CSV, XLSX або DOCX. Збережіть її в одному з цих форматів або скопіюйте та вставте в поле"
bad_name:
  en: "this name will not do. Give the file a short one of letters and digits"
  ru: "такое имя не подходит. Дайте файлу короткое имя из букв и цифр"
  uk: "таке ім’я не підходить. Дайте файлу коротке ім’я з літер і цифр"
not_text:
  en: "this is not a text file, though its name says so"
  ru: "судя по имени, это должен быть текстовый файл, но он не текстовый"
  uk: "судячи з імені, це має бути текстовий файл, але він не текстовий"
file_too_large:
  en: "the file is larger than {limit} kB"
  ru: "файл больше {limit} кБ"
  uk: "файл більший за {limit} кБ"
too_much:
  en: "a problem can hold {files} files and {limit} MB in all"
  ru: "в задаче может быть не больше {files} файлов общим объёмом до {limit} МБ"
  uk: "у задачі може бути не більше {files} файлів загальним обсягом до {limit} МБ"
same_letters:
  en: "its name differs from {other} only in capital letters. Rename one of the two"
  ru: "имя отличается от {other} только регистром букв. Переименуйте один из файлов"
  uk: "ім’я відрізняється від {other} лише регістром літер. Перейменуйте один із файлів"
exists:
  en: "the problem has a file of this name already"
  ru: "файл с таким именем в задаче уже есть"
  uk: "файл із таким іменем у задачі вже є"
broke:
  en: "the problem could not be worked through. Take back the last change, or return to an earlier version"
  ru: "задачу не удалось обработать. Отмените последнее изменение или вернитесь к прежней версии"
  uk: "задачу не вдалося опрацювати. Скасуйте останню зміну або поверніться до попередньої версії"
out_of_memory:
  en: "the problem needs more than {limit} MB of memory, and was stopped. Make its pictures or tables smaller"
  ru: "задаче требуется больше {limit} МБ памяти, обработка остановлена. Уменьшите рисунки или таблицы"
  uk: "задача потребує понад {limit} МБ пам’яті, опрацювання зупинено. Зменште рисунки або таблиці"
out_of_time:
  en: "the problem took more than {seconds} s, and was stopped. Give it fewer variants, or fewer defaults to try"
  ru: "обработка задачи заняла больше {seconds} с и остановлена. Уменьшите число вариантов или перебираемых значений"
  uk: "опрацювання задачі тривало понад {seconds} с, його зупинено. Зменште кількість варіантів або значень для перебору"
busy:
  en: "other problems are being checked just now. Try again in a minute"
  ru: "сейчас проверяются другие задачи. Повторите через минуту"
  uk: "зараз перевіряються інші задачі. Повторіть за хвилину"
page_too_large:
  en: "the sheet is too large to show"
  ru: "лист слишком велик, чтобы его показать"
  uk: "аркуш завеликий, щоб його показати"
not_a_pack:
  en: "this is not a ZIP archive of problems"
  ru: "это не ZIP-архив с задачами"
  uk: "це не ZIP-архів із задачами"
pack_size:
  en: "the archive must hold from 1 to {most} folders with a file problem.yaml"
  ru: "в архиве должно быть от 1 до {most} папок с файлом problem.yaml"
  uk: "в архіві має бути від 1 до {most} тек із файлом problem.yaml"
leads_out:
  en: "“{name}” is a link, or a path that leads out of the archive, so nothing was taken"
  ru: "«{name}» — ссылка или путь, ведущий за пределы архива, поэтому ничего не загружено"
  uk: "«{name}» — посилання або шлях, що веде за межі архіву, тому нічого не завантажено"
left_out:
  en: "this problem was left out: {cause}"
  ru: "эта задача не загружена: {cause}"
  uk: "цю задачу не завантажено: {cause}"
files_left_out:
  en: "no problem can use these files, so they were left out: {names}"
  ru: "эти файлы не относятся ни к одной задаче и не загружены: {names}"
  uk: "ці файли не належать до жодної задачі, тому їх не завантажено: {names}"
too_many_pixels:
  en: "the picture has more than {limit} megapixels. Make it smaller"
  ru: "в рисунке больше {limit} мегапикселей. Уменьшите его"
  uk: "у рисунку понад {limit} мегапікселів. Зменште його"
copy_of: {en: "A copy of the problem {id}.", ru: "Копия задачи {id}.", uk: "Копія задачі {id}."}
pack_too_large:
  en: "these problems make a file too large for a colleague to add. Tick fewer at a time"
  ru: "файл с этими задачами выйдет слишком большим, и коллега не сможет его добавить. Отмечайте меньше задач за раз"
  uk: "файл із цими задачами вийде завеликим, і колега не зможе його додати. Позначайте менше задач за раз"
