starting:
  en: "problembank is starting. The first time, this can take a minute."
  ru: "problembank запускается. В первый раз это может занять минуту."
  uk: "problembank запускається. Першого разу це може тривати хвилину."
running:
  en: "The desk is opening in your browser. If it does not, go to\n  {page}\n\nYour records are in the folder\n  {folder}"
  ru: "Кабинет откроется в браузере. Если этого не произошло, перейдите по адресу\n  {page}\n\nВаши данные хранятся в папке\n  {folder}"
  uk: "Кабінет відкриється в браузері. Якщо цього не сталося, перейдіть за адресою\n  {page}\n\nВаші дані зберігаються в папці\n  {folder}"
open_to_class:
  en: "Students on your network can connect. If the firewall asks, allow access.\nThen choose this computer's address on the page “The server's address”."
  ru: "Студенты могут подключаться из вашей сети. Если брандмауэр спросит, разрешите доступ.\nЗатем выберите адрес этого компьютера на странице «Адрес сервера»."
  uk: "Студенти можуть підключатися з вашої мережі. Якщо брандмауер запитає, дозвольте доступ.\nПотім виберіть адресу цього комп’ютера на сторінці «Адреса сервера»."
how_to_stop:
  en: "Keep this window open while you work; you may minimise it.\nTo stop the program, close this window."
  ru: "Пока работаете, не закрывайте это окно; его можно свернуть.\nЧтобы остановить программу, закройте это окно."
  uk: "Поки працюєте, не закривайте це вікно; його можна згорнути.\nЩоб зупинити програму, закрийте це вікно."
found:
  en: "The desk is already running at {address}."
  ru: "Кабинет уже работает по адресу {address}."
  uk: "Кабінет уже працює за адресою {address}."
stopped: {en: The desk has stopped., ru: Кабинет остановлен., uk: Кабінет зупинено.}
not_running: {en: The desk is not running., ru: Кабинет не запущен., uk: Кабінет не запущено.}
port_taken:
  en: "another program has port {usual}, so this time the desk is on port {port}; bookmarks and students' links with the usual port will work again once it is free"
  ru: "порт {usual} занят другой программой, поэтому сейчас кабинет работает на порту {port}; закладки и ссылки студентов с прежним портом заработают, когда он освободится"
  uk: "порт {usual} зайнятий іншою програмою, тому зараз кабінет працює на порту {port}; закладки й посилання студентів із попереднім портом запрацюють, коли він звільниться"
other_version:
  en: "version {version} is running; close its window, then start this one again"
  ru: "сейчас работает версия {version}; закройте её окно и запустите программу снова"
  uk: "зараз працює версія {version}; закрийте її вікно й запустіть програму знову"
no_answer:
  en: "the desk that is running does not answer; close its window, then try again"
  ru: "запущенный кабинет не отвечает; закройте его окно и попробуйте снова"
  uk: "запущений кабінет не відповідає; закрийте його вікно й спробуйте знову"
no_browser:
  en: "the browser did not open; open it yourself and go to {page}"
  ru: "браузер не открылся; откройте его сами и перейдите по адресу {page}"
  uk: "браузер не відкрився; відкрийте його самі й перейдіть за адресою {page}"
own_store:
  en: "the desk keeps its records in your own folder; for --db, use problembank serve"
  ru: "кабинет хранит данные в вашей личной папке; с --db запускайте problembank serve"
  uk: "кабінет зберігає дані у вашій особистій папці; з --db запускайте problembank serve"
