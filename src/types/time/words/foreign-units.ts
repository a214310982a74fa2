import { SIZES, type Unit } from '../units.js';
import { keyOf } from './terms.js';

/**
 * The units that Intl writes in 34 widely used languages. None is read from here: they only tell `2 Tage` from
 * `10 spam` where there is no locale. Right input needs that too, and to ask Intl would hold it up for 50 ms.
 */
const WRITTEN: Partial<Record<Unit, string>> = {
  year: `
    jahr jahren jahre a an ans ano anos anno anni g jaar rok lata lat yıl thn tahun năm år v vuoden vuosi
    vuotta r roky l let rokov év ani godinu godina godine metų metai г года л лет р рік роки років година
    години έτος έτη वर्ष বছরে বছর ปี 年後 年 年后 년
    سنة سنتان سنوات שנה שנים سال`,
  month: `
    monat monaten monate mois mes meses mese mesi maand maanden mies miesiąc miesiące miesięcy ay bln bulan
    tháng mån månad månader md måned mdr måneder kk kuukauden kuukausi kuukautta měsíc měsíce měsíců mesiac
    mesiace mesiacov hónap lună luni mj mjesec mjeseca mjeseci mėn mėnesio mėnuo mėnesių mėnesiai мес месяц
    месяца месяцев міс місяць місяці місяців м месец месеца μήνα μήνας μήνες माह महीना महीने মাসে মাস เดือน
    か月後 か月 个月后 个月 個月後 個月 개월
    شهر شهران أشهر חודש חודשיים חודשים ماه`,
  week: `
    woche wochen sem semaine semaines semana semanas sett settimana settimane week weken tydz tydzień tyg
    tygodnie tygodni hf hafta mgg minggu tuần vecka veckor uge uger u uke uker vk viikon viikko viikkoa týd
    týden týdny týdnů týž týždeň týždne týždňov hét săpt săptămână săptămâni tj tjedan tjedna tjedana sav
    savaitės savaitė savaičių нед неделю неделя недели недель тиж тиждень тижні тижнів седм седмица седмици
    εβδ εβδομάδα εβδομάδες सप्ताह সপ্তাহে সপ্তাহ สัปดาห์ 週間後 週間 周后 周 週後 週 주
    أسبوع أسبوعين أسبوعان أسابيع שבוע שבועיים שב שבועות هفته`,
  day: `
    tag tagen tage j jour jours dia dias giorno gg giorni dag dgn dagen dzień dní gün hari ngày dygn dagar
    dage døgn pv päivän päivä päivää deň dny dnů nap zi zile dan dana dienos diena dienų дн день дня дней
    дні днів ден дни ημ ημέρα ημέρες दिन দিনের দিন วัน 日後 日 天后 天 天後 일
    يوم يومان أيام יום יומיים ימים روز`,
  hour: `
    std stunde stunden heure heures hora horas oră ore uur godz godzinę godzina godziny godzin sa saat jam
    giờ tim timme timmar time timer t tunnin tunti tuntia hodinu hodina hodiny hodín sat sata sati val
    valandos valanda valandų год ч час часа часов годину годин ώ ώρα ώρες घं घंटे घंटा ঘণ্টায় ঘণ্টা ชม
    ชั่วโมง 時間後 時間 小时后 小时 小時後 小時 시간
    ساعة ساعتان ساعات שעה שעתיים שע שעות ساعت`,
  minute: `
    min minutė minuten minutės minuto minutos minuti minuut minuta minúty minut dk dakika mnt menit phút
    minuter minutter minutt minuutin minuutti minuuttia minutu perc minučių мин минуту минута минуты минут
    хв хвилину хвилина хвилини хвилин минути λεπ λεπτό λεπτά मि मिनट মিনিটে মিনিট นาที 分後 分 分钟后 分钟 分鐘後 分鐘 분
    دقيقة دقيقتان دقائق דקה דק דקות دقیقه`,
  second: `
    sek sekundė sekunden seconde secondes segundo segundos seg sec secondo secondi seconden sekunda sekundy
    sekúnd sn saniye dtk detik giây sekunder sekunnin sekunti sekuntia sekundu másodperc secundă secunde
    sekundi sekundės sekundžių сек секунду секунда секунды секунд с секунди δευτ δευτερόλεπτο δευτερόλεπτα
    से सेकंड সেকেন্ডে সেকেন্ড วินาที 秒後 秒 秒后 秒钟后 秒钟 초
    ثانية ثانيتان ثوان שניה שנ שניות ثانیه`,
};
/** English units that have no one length, or are too rare to read. */
const UNREAD = /^(?:(?:fortnight|decade|quarter|night|weekend|semester|weekday|workday)s?|century|centuries)$/;

/** Units of other languages that English has as ordinary words. */
const ENGLISH = /^(?:a|an|u|time|let|den|dan|ore|jam|nap|sat|tag|ay|mes|dies|rok|lat|god|van|ani)$/;

/** Whether a word that `foreignUnit` knows is as likely the start of some English text. */
export const isAlsoProse = (word: string): boolean => ENGLISH.test(keyOf(word)) || UNREAD.test(keyOf(word));

const sizes = new Map<string, number>();

function learn(): void {
  for (const [unit, words] of Object.entries(WRITTEN)) {
    for (const word of words.trim().split(/\s+/)) sizes.set(keyOf(word), SIZES[unit as Unit]);
  }
}

/** The size of a word that is a unit somewhere, or NaN if it has no known size. Nothing for any other word. */
export function foreignUnit(word: string): number | undefined {
  if (sizes.size === 0) learn();
  const key = keyOf(word);
  return UNREAD.test(key) ? Number.NaN : sizes.get(key);
}
