other_problems:
  en: "{student}: the answers are to problems that this student was not given, probably another variant's, and were not marked: {problem}"
  ru: "{student}: ответы даны к задачам, которые этому студенту не выдавались (вероятно, из другого варианта), и не проверены: {problem}"
  uk: "{student}: відповіді подано до задач, яких цьому студентові не видавали (імовірно, з іншого варіанта), і не перевірено: {problem}"
