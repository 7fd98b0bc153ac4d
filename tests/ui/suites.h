#pragma once

#include <QObject>
#include <QUrl>

namespace stringscope::ui {

class JobsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aNewerJobDropsTheOlderResult();
  void cancellingFreesTheSlotAtOnceAndStopsTheWork();
  void anErrorArrivesAsItsMessage();
};

class RandomTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void noOrderOfActionsLeavesAStaleResult_data();
  void noOrderOfActionsLeavesAStaleResult();
};

class CompareTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void runsTheTickedKindsOnTheLoadedText();
  void cancelKeepsTheFinishedPoints();
  void aVariantJoinsTheList();
  void marksGapsAndGivesTheirCause();
  void savesReopensAndExports();
  void aBadFileKeepsTheComparison();
  void everySubjectHasItsOwnLook();
  void aGeneratedTextOpensInExplore();
};

class ShellTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void everySampleOpensAtItsStart();
  void opensSavesAndReopens();
  void takesDroppedFilesAndText();
  void anErrorNamesTheFileAndLosesNothing();
  void cancelKeepsTheOldIndex();
  void closingDuringABuildIsSafe();
  void aSilentPipeCanBeCancelled();
  void aSecondSaveDoesNotDropTheFirst();
  void anIndexClosedDuringItsSaveStaysClosed();
  void recentIndexesKeepTheirAmpersands();
  void theBuildDialogRebuildsWithoutTheSource();
  void remembersThemeAndRecentIndexes();
  void everyControlHasAnAccessibleName();
};

class SearchTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void hitsAppearAsYouType();
  void theViewerFollowsTheCurrentHit();
  void manyHitsShowAScreenfulAndThenAll();
  void aLongLineIsReadOnlyWhereItShows();
  void wideGlyphsDoNotPushTheHitOutOfSight();
  void hexPatternsAreSearchedOrExplained();
  void explainOpensTheSameSearchAtItsStart();
  void explainDuringASearchTakesTheNewPattern();
  void anIndexThatOnlyCountsHasNoCaret();
  void everyKindCanBeChosenAndSearched();
  void theIndexAnswersFirstLastAndCountInARange();
  void marksCoverWholeCharacters();
};

/// Stands in for the desktop.
class UrlOpener : public QObject {
  Q_OBJECT

 public:
  Q_INVOKABLE void open(const QUrl& url) { opened = url; }

  QUrl opened;
};

class QueriesTest : public QObject {
  Q_OBJECT

  UrlOpener opener_;

 private Q_SLOTS:
  void switchesForgiveAndCaseIsSmart();
  void aMalformedExpressionKeepsTheLastResults();
  void aScanCanBeStopped();
  void severalPatternsHaveTheirColoursAndNarrowTheDocuments();
  void explainStepsThroughASpellingThatOccurs();
  void marksFollowTextOfBothDirections();
  void wrappedLinesLoseNothingAndScrollByRows();
  void theViewerGoesToALineAndOpensTheOriginal();
  void oneDocumentIsReadAgainInAnotherEncoding();
  void hitsAreExportedInThreeFormats();
  void documentsAreAddedRemovedAndUpdated();
  void theLastSessionAndEarlierPatternsComeBack();
  void aChangedIndexSaysThatItIsNotSaved();
  void anUpdateKeepsTheReadersPlace();
  void theNextHitIsFromTheCaret();
  void aFirstSearchCanBeStopped();
  void namesNarrowWhileThePatternIsMalformed();
  void theEncodingMenuClosesWithItsDocument();
  void noKeyIsTakenTwice_data();
  void noKeyIsTakenTwice();
};

class ExploreTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void backwardSearchStepsBothWays();
  void thePictureFollowsEachKey();
  void eachTypedCharacterIsOneSymbol();
  void locateEndsAtTheOccurrences();
  void inversionAndExtractionReadTheText();
  void inversionQuotesASeparator();
  void everyOperationRunsOnEverySortOfText();
  void pointingLightsTheSameThingEverywhere();
  void aLargeMatrixFoldsAroundTheStep();
  void playRunsToTheEndAndStops();
  void aNewKindShowsItsTabsBesideAViewThatStays();
  void zoomHoldsUntilFit();
  void oneClickGoesDownIntoARankAndOneComesBack();
  void waveletQueriesEndWithTheirAnswers();
  void everyScanCanBeSteppedThrough();
  void aRankGoesThroughDirectoryCacheAndDecoder();
  void suffixArraysAreSearchedByBisectionOrPsi();
  void theSuffixTreeUnfoldsAlongThePatternAndByClicks();
  void aRunThatIsCutShortSaysHowManyStepsAreLeftOut();
  void spaceAccountsForEveryByte();
};

class LzViewsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void theParseGrowsTheTrie();
  void theSearchFillsTheMatrixAndFindsEachType();
  void pointingLinksTwinNodes();
  void aLargeTrieShowsThePathAndUnfoldsByClicks();
  void theGridShowsEachSplitsRectangle();
  void aLargeGridIsAMapBesideTheMagnifiedRectangle();
  void aForgottenGridLeavesNoPoints();
  void tidyLayoutsNeverOverlap();
};

class GrammarViewsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void theDagIsLayeredWithOrWithoutDot();
  void selectingANodeShowsItsRuleAndOccurrences();
  void aLargeDagFollowsTheClimb();
  void everyTierCanBeSteppedThrough();
  void thePatternsTreeAgreesExceptAtItsEdges();
  void anEditLightsTheFewNodesThatChanged();
};

class LceViewsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void everyMethodStartsOnThePatternAndEndsWithTheLength();
  void aPositionIsDraggedAndCarriesOverToAnotherMethod();
  void aLongTextIsComparedOnTwoStretches();
  void theDiagonalsEndWithTheMatches();
  void pathsArePickedInATreeFromAFile();
  void theViewerComparesPlacesAndFindsRepeats();
  void lookingForARepeatCanBeStopped();
};

class TeachingTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void cleanup();
  void everyPageOfEveryLessonSetsItsPicture();
  void aCopiedLessonOpensAndFollowsItsFile();
  void aBadLessonNamesItsLine();
  void aPredictionIsJudgedByTheRealStep();
  void everyQuestionCanBeAnsweredByClicks_data();
  void everyQuestionCanBeAnsweredByClicks();
  void aPresentationIsDrivenByKeys();
  void conventionsChangeTheNumbersAndTheFormulas();
  void aLessonLeavesTheUsersConventionsAlone();
  void anotherLanguageKeepsThePicture();
  void countsHaveTheirGroupsAndPlurals();
};

class DebuggingTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void runsStopAtLinesEventsAndConditions();
  void quittingWaitsForATrace();
  void aCheckStartsOnItsFindings();
  void aCancelledRecordingLeavesNoOldSteps();
  void stepsGoOverIntoAndOut();
  void theListOfStepsIsFiltered();
  void aTraceIsSavedAsJsonLines();
  void aPastedArrayHasItsWrongCellsMarked();
  void pastedRangesLandOnTheFirstWrongStep();
  void tablesGoToTheClipboard();
  void theCopiedCommandDrawsTheSamePicture_data();
  void theCopiedCommandDrawsTheSamePicture();
};

}  // namespace stringscope::ui
