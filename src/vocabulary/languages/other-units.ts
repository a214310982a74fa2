/**
 * The units that Intl writes in 34 widely used languages, apart from those that are English words too. None is read from
 * here: they only tell `2 Tage` from `10 spam` where there is no locale. To ask Intl would hold up right input for 50 ms.
 */
export const OTHER_UNITS = `
  jahr jahren jahre ans ano anos anno anni jaar lata yıl thn tahun năm år vuoden vuosi vuotta roky rokov év godinu
  godina godine metų metai г года л лет р рік роки років година години έτος έτη वर्ष বছরে বছর ปี 年後 年 年后 년 سنة
  سنتان سنوات שנה שנים سال monat monaten monate mois meses mese mesi maand maanden mies miesiąc miesiące miesięcy
  bln bulan tháng mån månad månader md måned mdr måneder kk kuukauden kuukausi kuukautta měsíc měsíce měsíců
  mesiac mesiace mesiacov hónap lună luni mj mjesec mjeseca mjeseci mėn mėnesio mėnuo mėnesių mėnesiai мес месяц
  месяца месяцев міс місяць місяці місяців м месец месеца μήνα μήνας μήνες माह महीना महीने মাসে মাস เดือน か月後 か月
  个月后 个月 個月後 個月 개월 شهر شهران أشهر חודש חודשיים חודשים ماه woche wochen sem semaine semaines semana semanas sett
  settimana settimane week weken tydz tydzień tyg tygodnie tygodni hf hafta mgg minggu tuần vecka veckor uge uger
  uke uker vk viikon viikko viikkoa týd týden týdny týdnů týž týždeň týždne týždňov hét săpt săptămână săptămâni
  tj tjedan tjedna tjedana sav savaitės savaitė savaičių нед неделю неделя недели недель тиж тиждень тижні тижнів
  седм седмица седмици εβδ εβδομάδα εβδομάδες सप्ताह সপ্তাহে সপ্তাহ สัปดาห์ 週間後 週間 周后 周 週後 週 주 أسبوع أسبوعين
  أسبوعان أسابيع שבוע שבועיים שב שבועות هفته tagen tage j jour jours dia dias giorno gg giorni dag dgn dagen dzień
  dní gün hari ngày dygn dagar dage døgn pv päivän päivä päivää deň dny dnů zi zile dana dienos diena dienų д дн
  день дня дней дні днів ден дни ημ ημέρα ημέρες दिन দিনের দিন วัน 日後 日 天后 天 天後 일 يوم يومان أيام יום יומיים ימים
  روز std stunde stunden heure heures hora horas oră uur godz godzinę godzina godziny godzin sa saat giờ tim timme
  timmar timer tunnin tunti tuntia hodinu hodina hodiny hodín sata sati val valandos valanda valandų год ч час
  часа часов годину годин ώ ώρα ώρες घं घंटे घंटा ঘণ্টায় ঘণ্টা ชม ชั่วโมง 時間後 時間 小时后 小时 小時後 小時 시간 ساعة ساعتان
  ساعات שעה שעתיים שע שעות ساعت min minutė minuten minutės minuto minutos minuti minuut minuta minúty minut dk
  dakika mnt menit phút minuter minutter minutt minuutin minuutti minuuttia minutu perc minučių мин минуту минута
  минуты минут хв хвилину хвилина хвилини хвилин минути λεπ λεπτό λεπτά मि मिनट মিনিটে মিনিট นาที 分後 分 分钟后 分钟 分鐘後
  分鐘 분 دقيقة دقيقتان دقائق דקה דק דקות دقیقه sek sekundė sekunden seconde secondes segundo segundos seg sec
  secondo secondi seconden sekunda sekundy sekúnd sn saniye dtk detik giây sekunder sekunnin sekunti sekuntia
  sekundu másodperc secundă secunde sekundi sekundės sekundžių сек секунду секунда секунды секунд с секунди δευτ
  δευτερόλεπτο δευτερόλεπτα से सेकंड সেকেন্ডে সেকেন্ড วินาที 秒後 秒 秒后 秒钟后 秒钟 초 ثانية ثانيتان ثوان שניה שנ שניות
  ثانیه`;
