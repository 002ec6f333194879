lti.entry:
  en: |-
    This server is opened from an activity in your Moodle course. It needs no link and no password.
    If opening the activity again does not help, show this page to your teacher.
  ru: |-
    Этот сервер открывается из задания в вашем курсе Moodle. Ссылка и пароль не нужны.
    Если повторное открытие задания не помогает, покажите эту страницу преподавателю.
  uk: |-
    Цей сервер відкривається із завдання у вашому курсі Moodle. Посилання й пароль не потрібні.
    Якщо повторне відкриття завдання не допомагає, покажіть цю сторінку викладачеві.
lti.course:
  en: |-
    You have come from a course in Moodle. The first time, log in and say which group it is; after that, only choose a work for each activity.
    Opening a saved activity shows you the class, where you can change marks and terms.
  ru: |-
    Вы пришли из курса Moodle. В первый раз войдите и укажите группу; дальше остаётся только выбирать работу для каждого задания.
    Открыв сохранённое задание, вы увидите группу и сможете менять оценки и правила сдачи.
  uk: |-
    Ви прийшли з курсу Moodle. Першого разу увійдіть і вкажіть групу; далі залишається лише вибирати роботу для кожного завдання.
    Відкривши збережене завдання, ви побачите групу й зможете змінювати оцінки та правила здачі.
lti.gradebook:
  en: |-
    The score and verdict that count go to Moodle's gradebook a few seconds after any change. What has not arrived is tried again until it does, and its cause stands here.
    If somebody is matched with the wrong student, press that student's name and decide anew.
  ru: |-
    Итоговый балл и результат уходят в журнал Moodle через несколько секунд после любого изменения. Недошедшее отправляется снова, пока не дойдёт, а причина видна здесь.
    Если кто-то сопоставлен не с тем студентом, нажмите на имя студента и решите заново.
  uk: |-
    Підсумковий бал і результат ідуть до журналу Moodle за кілька секунд після будь-якої зміни. Те, що не дійшло, надсилається знову, доки не дійде, а причину видно тут.
    Якщо когось зіставлено не з тим студентом, натисніть на ім’я студента й вирішіть заново.
lti.platforms:
  en: |-
    First the administrator of problembank approves the Moodle site: no other site is believed or called.
    Then either Moodle's administrator registers the tool for all courses, or a teacher adds it to her own. After that it is among the course's activities.
  ru: |-
    Сначала администратор problembank разрешает сайт Moodle: другим сайтам сервер не верит и к ним не обращается.
    Затем либо администратор Moodle регистрирует инструмент для всех курсов, либо преподаватель добавляет его в свой. После этого он появляется среди элементов курса.
  uk: |-
    Спершу адміністратор problembank дозволяє сайт Moodle: іншим сайтам сервер не вірить і до них не звертається.
    Потім або адміністратор Moodle реєструє засіб для всіх курсів, або викладач додає його до свого. Після цього він з’являється серед діяльностей курсу.
