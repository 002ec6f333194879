title:
  en: Sample problems
  ru: Примеры задач
  uk: Приклади задач
language: ru
variant: last_three
revise: true
