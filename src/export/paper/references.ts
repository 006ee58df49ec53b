/** In the order of a reference list. What stands between asterisks is set in italics. */
const WORKS = {
  splitBrown:
    'Brown, W. (1910). Some experimental results in the correlation of mental abilities. *British Journal of Psychology, 3*(3), 296–322. https://doi.org/10.1111/j.2044-8295.1910.tb00207.x',
  alpha:
    'Cronbach, L. J. (1951). Coefficient alpha and the internal structure of tests. *Psychometrika, 16*(3), 297–334. https://doi.org/10.1007/BF02310555',
  ml: 'Dempster, A. P., Laird, N. M., & Rubin, D. B. (1977). Maximum likelihood from incomplete data via the EM algorithm. *Journal of the Royal Statistical Society: Series B, 39*(1), 1–22. https://doi.org/10.1111/j.2517-6161.1977.tb01600.x',
  jackknife:
    'Efron, B., & Tibshirani, R. J. (1993). *An introduction to the bootstrap*. Chapman & Hall. https://doi.org/10.1007/978-1-4899-4541-9',
  alphaInterval:
    'Feldt, L. S. (1965). The approximate sampling distribution of Kuder-Richardson reliability coefficient twenty. *Psychometrika, 30*(3), 357–370. https://doi.org/10.1007/BF02289499',
  ave: 'Fornell, C., & Larcker, D. F. (1981). Evaluating structural equation models with unobservable variables and measurement error. *Journal of Marketing Research, 18*(1), 39–50. https://doi.org/10.1177/002224378101800104',
  omegaCategorical:
    'Green, S. B., & Yang, Y. (2009). Reliability of summed item scores using structural equation modeling: An alternative to coefficient alpha. *Psychometrika, 74*(1), 155–167. https://doi.org/10.1007/s11336-008-9099-3',
  htmt: 'Henseler, J., Ringle, C. M., & Sarstedt, M. (2015). A new criterion for assessing discriminant validity in variance-based structural equation modeling. *Journal of the Academy of Marketing Science, 43*(1), 115–135. https://doi.org/10.1007/s11747-014-0403-8',
  parallel:
    'Horn, J. L. (1965). A rationale and test for the number of factors in factor analysis. *Psychometrika, 30*(2), 179–185. https://doi.org/10.1007/BF02289447',
  consistency:
    'Livingston, S. A., & Lewis, C. (1995). Estimating the consistency and accuracy of classifications based on test scores. *Journal of Educational Measurement, 32*(2), 179–197. https://doi.org/10.1111/j.1745-3984.1995.tb00462.x',
  omega:
    'McDonald, R. P. (1999). *Test theory: A unified treatment*. Lawrence Erlbaum Associates. https://doi.org/10.4324/9781410601087',
  icc: 'Shrout, P. E., & Fleiss, J. L. (1979). Intraclass correlations: Uses in assessing rater reliability. *Psychological Bulletin, 86*(2), 420–428. https://doi.org/10.1037/0033-2909.86.2.420',
  shortForm:
    'Smith, G. T., McCarthy, D. M., & Anderson, K. G. (2000). On the sins of short-form development. *Psychological Assessment, 12*(1), 102–111. https://doi.org/10.1037/1040-3590.12.1.102',
  splitSpearman:
    'Spearman, C. (1910). Correlation calculated from faulty data. *British Journal of Psychology, 3*(3), 271–295. https://doi.org/10.1111/j.2044-8295.1910.tb00206.x',
  glbBias:
    'ten Berge, J. M. F., & Sočan, G. (2004). The greatest lower bound to the reliability of a test and the hypothesis of unidimensionality. *Psychometrika, 69*(4), 613–625. https://doi.org/10.1007/BF02289858',
  smallestChange:
    'Weir, J. P. (2005). Quantifying test-retest reliability using the intraclass correlation coefficient and the SEM. *Journal of Strength and Conditioning Research, 19*(1), 231–240. https://doi.org/10.1519/15184.1',
  glb: 'Woodhouse, B., & Jackson, P. H. (1977). Lower bounds for the reliability of the total score on a test composed of non-homogeneous items: II: A search procedure to locate the greatest lower bound. *Psychometrika, 42*(4), 579–591. https://doi.org/10.1007/BF02295980',
  omegaHierarchical:
    "Zinbarg, R. E., Revelle, W., Yovel, I., & Li, W. (2005). Cronbach's α, Revelle's β, and McDonald's ωH: Their relations with each other and two alternative conceptualizations of reliability. *Psychometrika, 70*(1), 123–133. https://doi.org/10.1007/s11336-003-0974-7",
  alphaOrdinal:
    'Zumbo, B. D., Gadermann, A. M., & Zeisser, C. (2007). Ordinal versions of coefficients alpha and theta for Likert rating scales. *Journal of Modern Applied Statistical Methods, 6*(1), 21–29. https://doi.org/10.22237/jmasm/1177992180',
};

export interface Reference {
  /** As cited in the text: "Cronbach, 1951". */
  citation: string;
  lead: string;
  italic: string;
  rest: string;
}

function referenceOf(entry: string): Reference {
  const [lead, italic, rest] = entry.split('*');
  const [authors, year] = lead.split(/ \((\d{4})\)/);
  const surnames = authors.split(/, (?:& )?/).filter((part) => !part.endsWith('.'));
  const who = surnames.length > 2 ? `${surnames[0]} et al.` : surnames.join(' & ');
  return { citation: `${who}, ${year}`, lead, italic, rest };
}

export const cite = (work: keyof typeof WORKS): string => referenceOf(WORKS[work]).citation;

export const citedIn = (text: string): Reference[] =>
  Object.values(WORKS)
    .map(referenceOf)
    .filter(({ citation }) => text.includes(citation));
