backup:
  en: "Backup"
  ru: "Резервная копия"
  uk: "Резервна копія"
backup_holds:
  en: "A backup holds the records of all teachers, with students' links and password hashes, but not your problem folders. Keep it private."
  ru: "В копии — данные всех преподавателей, ссылки студентов и хеши паролей; ваших папок с задачами в ней нет. Не передавайте её посторонним."
  uk: "У копії — дані всіх викладачів, посилання студентів і хеші паролів; ваших папок із задачами в ній немає. Не передавайте її стороннім."
backup_download:
  en: "Download a backup"
  ru: "Скачать копию"
  uk: "Завантажити копію"
restore_title:
  en: "Restore from a backup"
  ru: "Восстановить из копии"
  uk: "Відновити з копії"
restore_checking: {en: "Checking the backup", ru: "Проверка копии", uk: "Перевірка копії"}
restore_keeping: {en: "Saving the present records", ru: "Сохранение нынешних данных", uk: "Збереження теперішніх даних"}
restore_loading: {en: "Loading the tables", ru: "Загрузка таблиц", uk: "Завантаження таблиць"}
restore_file:
  en: "Backup file"
  ru: "Файл копии"
  uk: "Файл копії"
restore_limit:
  en: "Up to {limit} MB. A file with photos takes a while to send: keep the page open."
  ru: "До {limit} МБ. Файл с фотографиями отправляется не сразу: не закрывайте страницу."
  uk: "До {limit} МБ. Файл із фотографіями надсилається не одразу: не закривайте сторінку."
restore_sure:
  en: "Replace all teachers' records and passwords with those of the backup. The present ones are saved to a file first."
  ru: "Заменить данные и пароли всех преподавателей теми, что в копии. Нынешние сначала будут сохранены в файл."
  uk: "Замінити дані й паролі всіх викладачів тими, що в копії. Теперішні спершу буде збережено у файл."
restore_unconfirmed:
  en: "choose a backup file and tick the confirmation"
  ru: "выберите файл копии и отметьте подтверждение"
  uk: "виберіть файл копії та позначте підтвердження"
restore_refused:
  en: "Nothing was changed."
  ru: "Ничего не изменено."
  uk: "Нічого не змінено."
restore_done:
  en: "Restored. Groups: {groups}, students: {students}, attempts: {attempts}."
  ru: "База восстановлена. Групп: {groups}, студентов: {students}, попыток: {attempts}."
  uk: "Базу відновлено. Груп: {groups}, студентів: {students}, спроб: {attempts}."
restore_kept:
  en: "What the store held before is kept on the server in"
  ru: "Прежнее содержимое базы сохранено на сервере в файле"
  uk: "Попередній вміст бази збережено на сервері у файлі"
restore_log_in:
  en: "Log in with the password of that time. Administrators: {logins}"
  ru: "Войдите с паролем, который действовал тогда. Администраторы: {logins}"
  uk: "Увійдіть із паролем, що діяв тоді. Адміністратори: {logins}"
restore_no_login:
  en: "This backup has no administrator. Restart the server: it prints a link for making one."
  ru: "В этой копии нет администратора. Перезапустите сервер: он покажет ссылку, чтобы его создать."
  uk: "У цій копії немає адміністратора. Перезапустіть сервер: він покаже посилання, щоб його створити."
