needs_name: {en: "the group needs a name", ru: "укажите название группы", uk: "вкажіть назву групи"}
name_taken:
  en: "the teacher {login} already has the group {group}; choose another name or term for one of them"
  ru: "у преподавателя {login} уже есть группа {group}; измените название или семестр одной из них"
  uk: "у викладача {login} вже є група {group}; змініть назву або семестр однієї з них"
has_works:
  en: "a group that has works cannot be deleted; archive it, or delete them first"
  ru: "группу с выданными работами удалить нельзя; уберите её в архив или сначала удалите работы"
  uk: "групу з виданими роботами видалити не можна; приберіть її до архіву або спершу видаліть роботи"
needs_student:
  en: "give the student's name or record book"
  ru: "укажите фамилию студента или номер зачётной книжки"
  uk: "вкажіть прізвище студента або номер залікової книжки"
number_in_use:
  en: "this number belongs to {who}; if the two are one student, merge the records"
  ru: "этот номер уже занят: {who}; если это один студент, объедините записи"
  uk: "цей номер уже зайнятий: {who}; якщо це один студент, об’єднайте записи"
number_of_withdrawn:
  en: "this number belongs to {who}, who was withdrawn and can be put back"
  ru: "этот номер занят в списке выбывших: {who}; студента можно вернуть в группу"
  uk: "цей номер зайнятий у списку вибулих: {who}; студента можна повернути до групи"
is_withdrawn:
  en: "{who} was withdrawn from the group, and can be put back on its page"
  ru: "{who} — в списке выбывших; вернуть студента можно на странице группы"
  uk: "{who} — у списку вибулих; повернути студента можна на сторінці групи"
stays_out:
  en: "{name} ({record_book}) was withdrawn from the group and is not given the work"
  ru: "{name} ({record_book}) — в списке выбывших, работа не выдаётся"
  uk: "{name} ({record_book}) — у списку вибулих, робота не видається"
nobody_left:
  en: "all these students were withdrawn; they can be put back on the group's page"
  ru: "все эти студенты выбыли; вернуть их можно на странице группы"
  uk: "усі ці студенти вибули; повернути їх можна на сторінці групи"
former_number:
  en: "record book {typed} has been corrected to {known}, and is taken as that"
  ru: "номер {typed} был исправлен на {known} и отнесён к тому же студенту"
  uk: "номер {typed} було виправлено на {known}, його віднесено до того самого студента"
number_changed_hands:
  en: "record book {record_book} has passed from one student to another: {likely}"
  ru: "номер {record_book} перешёл от одного студента к другому: {likely}"
  uk: "номер {record_book} перейшов від одного студента до іншого: {likely}"
renumbered:
  en: "{name}: record book {was} is corrected to {record_book}; sheets and marks stay. If this is a namesake, keep the old number and add them on the group's page in the browser"
  ru: "{name}: номер {was} исправляется на {record_book}; выданные задания и оценки сохранятся. Если это тёзка, оставьте прежний номер и добавьте его на странице группы в браузере"
  uk: "{name}: номер {was} виправляється на {record_book}; видані завдання й оцінки збережуться. Якщо це тезка, залиште попередній номер і додайте його на сторінці групи в браузері"
may_be_renumbered:
  en: "{name} is taken for a new student, though the group has {likely}. If that is one person, merge the two on the group's page in the browser"
  ru: "{name} считается новым студентом, хотя в группе есть {likely}. Если это один человек, объедините записи на странице группы в браузере"
  uk: "{name} вважається новим студентом, хоча в групі є {likely}. Якщо це одна людина, об’єднайте записи на сторінці групи в браузері"
not_given:
  en: "{who} was not given {work}: {cause}"
  ru: "{who}: работа {work} не выдана — {cause}"
  uk: "{who}: роботу {work} не видано — {cause}"
other_language:
  en: "the two groups have {work} in languages that read a comma in a number differently, so the answers cannot be moved"
  ru: "у этих групп работа {work} выдана на языках, в которых запятая в числе читается по-разному, поэтому перенести ответы нельзя"
  uk: "цим групам роботу {work} видано мовами, у яких кома в числі читається по-різному, тому перенести відповіді не можна"
marked_by_new_rules:
  en: "the new group has other rules for {work}, and the student's result has changed with them"
  ru: "в новой группе у работы {work} другие правила проверки, и результат студента изменился"
  uk: "у новій групі робота {work} має інші правила перевірки, і результат студента змінився"
cannot_merge:
  en: "only two records of one group can be merged, and the one that stays must not be withdrawn"
  ru: "объединить можно только две записи одной группы, причём остающаяся не должна быть в списке выбывших"
  uk: "об’єднати можна лише два записи однієї групи, і той, що залишається, не має бути в списку вибулих"
no_list:
  en: "paste a list or choose a file"
  ru: "вставьте список или выберите файл"
  uk: "вставте список або виберіть файл"
several_numbers:
  en: "the line “{line}” has several numbers; leave only the record book's, or paste the list with its headings"
  ru: "в строке «{line}» несколько номеров; оставьте только номер зачётной книжки или вставьте список вместе с заголовками"
  uk: "у рядку «{line}» кілька номерів; залиште тільки номер залікової книжки або вставте список разом із заголовками"
other_groups_list:
  en: "the list names another group: {named}"
  ru: "в списке указана другая группа: {named}"
  uk: "у списку вказано іншу групу: {named}"
bad_address:
  en: "give an address without a path, such as http://192.168.1.20:8000"
  ru: "нужен адрес без пути, например http://192.168.1.20:8000"
  uk: "потрібна адреса без шляху, наприклад http://192.168.1.20:8000"
