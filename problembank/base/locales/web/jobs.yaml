# Long jobs
job_demo: {en: "Making the demo class", ru: "Создаём демо-группу", uk: "Створюємо демо-групу"}
job_file: {en: "Making the file", ru: "Готовим файл", uk: "Готуємо файл"}
job_upload: {en: "Marking the answers", ru: "Проверяем ответы", uk: "Перевіряємо відповіді"}
job_issue: {en: "Issuing the work", ru: "Выдаём работу", uk: "Видаємо роботу"}
job_regrade: {en: "Marking again", ru: "Перепроверяем ответы", uk: "Перевіряємо відповіді знову"}
job_restore: {en: "Restoring from the backup", ru: "Восстанавливаем из копии", uk: "Відновлюємо з копії"}
job_queued: {en: "Waiting for its turn", ru: "Ожидание очереди", uk: "Очікування черги"}
job_preparing: {en: "Preparing", ru: "Подготовка", uk: "Підготовка"}
job_solving: {en: "Solving the variants", ru: "Решение вариантов", uk: "Розв’язання варіантів"}
job_goes_on:
  en: "This page refreshes by itself. Meanwhile you can work in another tab, and students can answer."
  ru: "Страница обновляется сама. Тем временем можно работать в другой вкладке, а студенты могут отвечать."
  uk: "Сторінка оновлюється сама. Тим часом можна працювати в іншій вкладці, а студенти можуть відповідати."
job_ready: {en: "The file is ready", ru: "Файл готов", uk: "Файл готовий"}
job_downloads:
  en: "The download starts by itself: look in your browser's downloads. The file is kept here for {minutes} minutes."
  ru: "Скачивание начнётся само: ищите файл в загрузках браузера. Здесь он хранится {minutes} минут."
  uk: "Завантаження почнеться саме: шукайте файл у завантаженнях браузера. Тут він зберігається {minutes} хвилин."
job_download: {en: "Download again", ru: "Скачать ещё раз", uk: "Завантажити ще раз"}
job_back: {en: "Go back", ru: "Вернуться", uk: "Повернутися"}
job_restarted:
  en: "The server has been restarted since this was asked for."
  ru: "После этого запроса сервер был перезапущен."
  uk: "Після цього запиту сервер було перезапущено."
job_expired:
  en: "This result is no longer here: it is kept for {minutes} minutes."
  ru: "Этого результата уже нет: он хранится {minutes} минут."
  uk: "Цього результату вже немає: він зберігається {minutes} хвилин."
job_saved:
  en: "It was finished, and everything is saved. There is no need to repeat it."
  ru: "Операция была завершена, всё сохранено. Повторять её не нужно."
  uk: "Операцію було завершено, усе збережено. Повторювати її не потрібно."
job_unsaved:
  en: "Nothing was saved: the records are as they were. Start it again."
  ru: "Ничего не сохранено: данные остались прежними. Начните заново."
  uk: "Нічого не збережено: дані залишилися попередніми. Почніть заново."
job_ask_again:
  en: "If you do not have what you asked for, ask for it again."
  ru: "Если вы не получили нужного, запросите его снова."
  uk: "Якщо ви не отримали потрібного, запросіть його знову."
too_many_jobs:
  en: "{n} jobs of yours are still under way. Wait for one of them to end, then try again"
  ru: "Ещё выполняются ваши прежние запросы: {n}. Дождитесь одного из них и повторите"
  uk: "Ще виконуються ваші попередні запити: {n}. Дочекайтеся одного з них і повторіть"
