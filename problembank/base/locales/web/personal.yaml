personal:
  en: "Personal numbers: each student gets their own, near those of their variant"
  ru: "Индивидуальные данные: у каждого студента свои, близкие к данным его варианта"
  uk: "Індивідуальні дані: у кожного студента власні, близькі до даних його варіанта"
own_numbers: {en: "personal numbers", ru: "индивидуальные данные", uk: "індивідуальні дані"}
