/** An APA reference, in three parts so that a page can set the middle one in italics. */
export interface Reference {
  /** As cited in the text: "Cronbach, 1951". */
  citation: string;
  lead: string;
  italic: string;
  rest: string;
}

/** In the order of a reference list. */
export const REFERENCES = {
  splitBrown: {
    citation: 'Brown, 1910',
    lead: 'Brown, W. (1910). Some experimental results in the correlation of mental abilities. ',
    italic: 'British Journal of Psychology, 3',
    rest: '(3), 296–322. https://doi.org/10.1111/j.2044-8295.1910.tb00207.x',
  },
  alpha: {
    citation: 'Cronbach, 1951',
    lead: 'Cronbach, L. J. (1951). Coefficient alpha and the internal structure of tests. ',
    italic: 'Psychometrika, 16',
    rest: '(3), 297–334. https://doi.org/10.1007/BF02310555',
  },
  ml: {
    citation: 'Dempster et al., 1977',
    lead: 'Dempster, A. P., Laird, N. M., & Rubin, D. B. (1977). Maximum likelihood from incomplete data via the EM algorithm. ',
    italic: 'Journal of the Royal Statistical Society: Series B, 39',
    rest: '(1), 1–22. https://doi.org/10.1111/j.2517-6161.1977.tb01600.x',
  },
  jackknife: {
    citation: 'Efron & Tibshirani, 1993',
    lead: 'Efron, B., & Tibshirani, R. J. (1993). ',
    italic: 'An introduction to the bootstrap',
    rest: '. Chapman & Hall. https://doi.org/10.1007/978-1-4899-4541-9',
  },
  alphaInterval: {
    citation: 'Feldt, 1965',
    lead: 'Feldt, L. S. (1965). The approximate sampling distribution of Kuder-Richardson reliability coefficient twenty. ',
    italic: 'Psychometrika, 30',
    rest: '(3), 357–370. https://doi.org/10.1007/BF02289499',
  },
  ave: {
    citation: 'Fornell & Larcker, 1981',
    lead: 'Fornell, C., & Larcker, D. F. (1981). Evaluating structural equation models with unobservable variables and measurement error. ',
    italic: 'Journal of Marketing Research, 18',
    rest: '(1), 39–50. https://doi.org/10.1177/002224378101800104',
  },
  omegaCategorical: {
    citation: 'Green & Yang, 2009',
    lead: 'Green, S. B., & Yang, Y. (2009). Reliability of summed item scores using structural equation modeling: An alternative to coefficient alpha. ',
    italic: 'Psychometrika, 74',
    rest: '(1), 155–167. https://doi.org/10.1007/s11336-008-9099-3',
  },
  htmt: {
    citation: 'Henseler et al., 2015',
    lead: 'Henseler, J., Ringle, C. M., & Sarstedt, M. (2015). A new criterion for assessing discriminant validity in variance-based structural equation modeling. ',
    italic: 'Journal of the Academy of Marketing Science, 43',
    rest: '(1), 115–135. https://doi.org/10.1007/s11747-014-0403-8',
  },
  parallel: {
    citation: 'Horn, 1965',
    lead: 'Horn, J. L. (1965). A rationale and test for the number of factors in factor analysis. ',
    italic: 'Psychometrika, 30',
    rest: '(2), 179–185. https://doi.org/10.1007/BF02289447',
  },
  consistency: {
    citation: 'Livingston & Lewis, 1995',
    lead: 'Livingston, S. A., & Lewis, C. (1995). Estimating the consistency and accuracy of classifications based on test scores. ',
    italic: 'Journal of Educational Measurement, 32',
    rest: '(2), 179–197. https://doi.org/10.1111/j.1745-3984.1995.tb00462.x',
  },
  omega: {
    citation: 'McDonald, 1999',
    lead: 'McDonald, R. P. (1999). ',
    italic: 'Test theory: A unified treatment',
    rest: '. Lawrence Erlbaum Associates. https://doi.org/10.4324/9781410601087',
  },
  icc: {
    citation: 'Shrout & Fleiss, 1979',
    lead: 'Shrout, P. E., & Fleiss, J. L. (1979). Intraclass correlations: Uses in assessing rater reliability. ',
    italic: 'Psychological Bulletin, 86',
    rest: '(2), 420–428. https://doi.org/10.1037/0033-2909.86.2.420',
  },
  shortForm: {
    citation: 'Smith et al., 2000',
    lead: 'Smith, G. T., McCarthy, D. M., & Anderson, K. G. (2000). On the sins of short-form development. ',
    italic: 'Psychological Assessment, 12',
    rest: '(1), 102–111. https://doi.org/10.1037/1040-3590.12.1.102',
  },
  splitSpearman: {
    citation: 'Spearman, 1910',
    lead: 'Spearman, C. (1910). Correlation calculated from faulty data. ',
    italic: 'British Journal of Psychology, 3',
    rest: '(3), 271–295. https://doi.org/10.1111/j.2044-8295.1910.tb00206.x',
  },
  glbBias: {
    citation: 'ten Berge & Sočan, 2004',
    lead:
      'ten Berge, J. M. F., & Sočan, G. (2004). The greatest lower bound to the reliability of a test and the ' +
      'hypothesis of unidimensionality. ',
    italic: 'Psychometrika, 69',
    rest: '(4), 613–625. https://doi.org/10.1007/BF02289858',
  },
  smallestChange: {
    citation: 'Weir, 2005',
    lead: 'Weir, J. P. (2005). Quantifying test-retest reliability using the intraclass correlation coefficient and the SEM. ',
    italic: 'Journal of Strength and Conditioning Research, 19',
    rest: '(1), 231–240. https://doi.org/10.1519/15184.1',
  },
  glb: {
    citation: 'Woodhouse & Jackson, 1977',
    lead:
      'Woodhouse, B., & Jackson, P. H. (1977). Lower bounds for the reliability of the total score on a test ' +
      'composed of non-homogeneous items: II: A search procedure to locate the greatest lower bound. ',
    italic: 'Psychometrika, 42',
    rest: '(4), 579–591. https://doi.org/10.1007/BF02295980',
  },
  omegaHierarchical: {
    citation: 'Zinbarg et al., 2005',
    lead: "Zinbarg, R. E., Revelle, W., Yovel, I., & Li, W. (2005). Cronbach's α, Revelle's β, and McDonald's ωH: Their relations with each other and two alternative conceptualizations of reliability. ",
    italic: 'Psychometrika, 70',
    rest: '(1), 123–133. https://doi.org/10.1007/s11336-003-0974-7',
  },
  alphaOrdinal: {
    citation: 'Zumbo et al., 2007',
    lead: 'Zumbo, B. D., Gadermann, A. M., & Zeisser, C. (2007). Ordinal versions of coefficients alpha and theta for Likert rating scales. ',
    italic: 'Journal of Modern Applied Statistical Methods, 6',
    rest: '(1), 21–29. https://doi.org/10.22237/jmasm/1177992180',
  },
} satisfies Record<string, Reference>;

export const cite = (work: keyof typeof REFERENCES): string => REFERENCES[work].citation;
