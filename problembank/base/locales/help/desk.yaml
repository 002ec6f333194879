desk:
  en: "Work in a browser, with the records in your own folder.\n\nThat is problembank-data in your home folder, or PROBLEMBANK_HOME."
  ru: "Работать в браузере, храня данные в личной папке.\n\nЭто problembank-data в папке пользователя или PROBLEMBANK_HOME."
  uk: "Працювати в браузері, зберігаючи дані в особистій папці.\n\nЦе problembank-data в папці користувача або PROBLEMBANK_HOME."
desk_start:
  en: "Open the desk in the browser, starting it if it is not running.\n\n\b\nproblembank desk start --classroom"
  ru: "Открыть кабинет в браузере, при необходимости запустив его.\n\n\b\nproblembank desk start --classroom"
  uk: "Відкрити кабінет у браузері, за потреби запустивши його.\n\n\b\nproblembank desk start --classroom"
desk_password:
  en: "Open a page that sets a new password.\n\n\b\nproblembank desk password"
  ru: "Открыть страницу для нового пароля.\n\n\b\nproblembank desk password"
  uk: "Відкрити сторінку для нового пароля.\n\n\b\nproblembank desk password"
desk_stop: {en: Stop the desk., ru: Остановить кабинет., uk: Зупинити кабінет.}
classroom:
  en: "Let other computers and phones on the network in."
  ru: "Открыть доступ другим компьютерам и телефонам в сети."
  uk: "Надати доступ іншим комп’ютерам і телефонам у мережі."
desk_port:
  en: "The port to use from now on. At first it is 8000 or the next free one."
  ru: "Порт для этого и следующих запусков. Сначала это 8000 или ближайший свободный."
  uk: "Порт для цього й наступних запусків. Спочатку це 8000 або найближчий вільний."
desk_login:
  en: "Whose password; by default the first administrator's."
  ru: "Чей пароль; по умолчанию — первого администратора."
  uk: "Чий пароль; за замовчуванням — першого адміністратора."
