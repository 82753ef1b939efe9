// An entry gives only what has been checked against a source, so some lack a year or a journal.
export const references = {
  hill: 'Hill, B. M. (1968). Posterior distribution of percentiles: Bayes’ theorem for sampling from a population. Journal of the American Statistical Association, 63, 677–691.',
  elkhafifi:
    'Elkhafifi, F. F. (2012). Nonparametric predictive inference for ordinal data and accuracy of diagnostic tests. PhD thesis, Durham University.',
  ordering: 'Coolen-Maturi, T. (2020). The ordering of future observations from multiple groups. arXiv preprint.',
  proportions:
    'Coolen, F. P. A. and Coolen-Schrijner, P. (2007). Nonparametric predictive comparison of proportions. Journal of Statistical Planning and Inference, 137, 23–33.',
  orderStatistics:
    'Coolen, F. P. A., Coolen-Maturi, T. and Alqifari, H. N. (2018). Nonparametric predictive inference for future order statistics. Communications in Statistics: Theory and Methods, 47, 2527–2548.',
  reproducibility:
    'Coolen, F. P. A. and Bin Himd, S. (2014). Nonparametric predictive inference for reproducibility of basic nonparametric tests. Journal of Statistical Theory and Practice, 8, 591–618.',
  switzer: 'Switzer, P. Significance probability bounds for rank orderings.',
  delong:
    'DeLong, E. R., DeLong, D. M. and Clarke-Pearson, D. L. (1988). Comparing the areas under two or more correlated receiver operating characteristic curves: a nonparametric approach. Biometrics, 44, 837–845.',
  binaryTests:
    'Coolen-Maturi, T., Coolen-Schrijner, P. and Coolen, F. P. A. (2012). Nonparametric predictive inference for binary diagnostic tests. Journal of Statistical Theory and Practice, 6, 665–680.',
  thresholds:
    'Coolen-Maturi, T., Coolen, F. P. A. and Alabdulhadi, M. (2020). Nonparametric predictive inference for diagnostic test thresholds. Communications in Statistics: Theory and Methods, 49(3), 697–725.',
  twoTests:
    'Alabdulhadi, M., Coolen, F. P. A. and Coolen-Maturi, T. (2019). Nonparametric predictive comparison of two diagnostic tests based on total numbers of correctly diagnosed individuals. Preprint.',
  combination:
    'Coolen-Maturi, T. (2017). Predictive inference for best linear combination of biomarkers subject to limits of detection. Statistics in Medicine, 36, 2844–2874.',
  mcClish: 'McClish, D. K. (1989). Analyzing a portion of the ROC curve. Medical Decision Making, 9, 190–195.',
  wilson:
    'Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference. Journal of the American Statistical Association, 22, 209–212.',
  mcNemar:
    'McNemar, Q. (1947). Note on the sampling error of the difference between correlated proportions or percentages. Psychometrika, 12, 153–157.',
  newcombe:
    'Newcombe, R. G. (1998). Interval estimation for the difference between independent proportions: comparison of eleven methods. Statistics in Medicine, 17, 873–890.',
  censoring:
    'Coolen, F. P. A. and Yan, K. J. (2004). Nonparametric predictive inference with right-censored data. Journal of Statistical Planning and Inference, 126, 25–54.',
  lifetimeComparisons:
    'Coolen-Maturi, T., Coolen-Schrijner, P. and Coolen, F. P. A. (2012). Nonparametric predictive multiple comparisons of lifetime data. Communications in Statistics: Theory and Methods, 41, 4164–4181.',
  competingRisks:
    'Maturi, T. A., Coolen-Schrijner, P. and Coolen, F. P. A. (2010). Nonparametric predictive inference for competing risks. Journal of Risk and Reliability, 224, 11–26.',
  kaplanMeier:
    'Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete observations. Journal of the American Statistical Association, 53, 457–481.',
  mantel:
    'Mantel, N. (1966). Evaluation of survival data and two new rank order statistics arising in its consideration. Cancer Chemotherapy Reports, 50, 163–170.',
  brookmeyer:
    'Brookmeyer, R. and Crowley, J. (1982). A confidence interval for the median survival time. Biometrics, 38, 29–41.',
  cox: 'Cox, D. R. (1972). Regression models and life-tables. Journal of the Royal Statistical Society B, 34, 187–220.',
  efron:
    'Efron, B. (1977). The efficiency of Cox’s likelihood function for censored data. Journal of the American Statistical Association, 72, 557–565.',
  aalenJohansen:
    'Aalen, O. O. and Johansen, S. (1978). An empirical transition matrix for non-homogeneous Markov chains based on censored observations. Scandinavian Journal of Statistics, 5, 141–150.',
  holm: 'Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics, 6, 65–70.',
  armitage: 'Armitage, P. (1955). Tests for linear trends in proportions and frequencies. Biometrics, 11, 375–386.',
};

export type ReferenceId = keyof typeof references;
